#include "poly/arithmetic/modulus.hpp"

#include "base/tuning.hpp"
#include "integer/power/binary_power.hpp"

namespace seminum::poly {
namespace {

template <Ring R>
std::size_t modulus_newton(const R& ring) {
  return cut_over_for(ring, tuning::word_poly_modulus_newton, tuning::wide_poly_modulus_newton,
                      tuning::poly_modulus_newton);
}

}  // namespace

template <Ring R>
Modulus<R>::Modulus(const R& ring, Poly<R> value) : ring_(&ring), value_(std::move(value)) {
  if (value_.size() > modulus_newton(ring)) divisor_.emplace(ring, value_, value_.size() - 2);
}

template <Ring R>
Poly<R> Modulus<R>::reduce(Poly<R> f) const {
  if (divisor_ && f.size() > value_.size() + modulus_newton(*ring_) / 2) {
    divisor_->divide(f);
  } else {
    divide_classical(*ring_, f, value_);
  }
  return f;
}

template <Ring R>
Poly<R> Modulus<R>::mul(const Poly<R>& f, const Poly<R>& g) const {
  return reduce(poly::mul(*ring_, f, g));
}

template <Ring R>
Poly<R> Modulus<R>::pow(const Poly<R>& base, const Integer& exponent) const {
  return binary_power(reduce(base), exponent, [&](const Poly<R>& f, const Poly<R>& g) { return mul(f, g); });
}

template class Modulus<Residues>;
template class Modulus<WordResidues>;
template class Modulus<WideResidues>;

}  // namespace seminum::poly
