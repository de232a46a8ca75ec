#include "poly/arithmetic/divide.hpp"
#include "ring/instantiate.hpp"

namespace seminum::poly {
namespace {

template <class Factor, Ring R>
Factor fix_factor(const R& ring, const Poly<R>& factor, std::size_t length) {
  if constexpr (MachineRing<R>) {
    return {factor, length, ring};
  } else {
    return factor;
  }
}

template <Ring R, class Factor>
Poly<R> mul_fixed(const R& ring, const Poly<R>& f, const Factor& factor, std::size_t begin,
                  std::size_t count) {
  if constexpr (MachineRing<R>) {
    Poly<R> terms(count);
    if (count > 0) factor.multiply(terms, begin, f);
    return terms;
  } else {
    return mul_slice(ring, f, factor, begin, count);
  }
}

template <Ring R>
Poly<R> reciprocal_of(const R& ring, const Poly<R>& g, std::size_t terms, SeriesObserver<R> observer) {
  return reversed(inverse_newton(ring, reversed(g, g.size(), std::min(g.size(), terms)), terms, observer),
                  terms, terms);
}

}  // namespace

template <Ring R>
NewtonDivisor<R>::NewtonDivisor(const R& ring, const Poly<R>& g, std::size_t block,
                                SeriesObserver<R> observer)
    : ring_(&ring),
      degree_(g.size() - 1),
      block_(block),
      divisor_(fix_factor<Factor>(ring, g, block)),
      reciprocal_(fix_factor<Factor>(ring, reciprocal_of(ring, g, block, observer), 2 * block - 1)) {}

template <Ring R>
Poly<R> NewtonDivisor<R>::divide(Poly<R>& f) const {
  const R& ring = *ring_;
  Poly<R> quotient(f.size() - std::min(f.size(), degree_));
  for (std::size_t end = quotient.size(); end > 0;) {
    const std::size_t count = std::min(block_, end);
    const std::size_t begin = end - count;
    Poly<R> part = mul_fixed(ring, slice(f, begin + degree_, count), reciprocal_, block_ - 1, count);
    add_at(ring, f, begin, mul_fixed(ring, part, divisor_, 0, degree_), true);
    if constexpr (MachineRing<R>) {
      // The terms of the product that wrapped around equal those of f that it cancels.
      const std::size_t wrapped = std::min(begin + divisor_.length(), end + degree_);
      add_at(ring, f, begin, slice(f, wrapped, end + degree_ - wrapped), !divisor_.is_cyclic());
    }
    std::swap_ranges(part.begin(), part.end(), quotient.data() + begin);
    end = begin;
  }
  f = truncated(f, degree_);
  trim(ring, f);
  return quotient;
}

#define SEMINUM_INSTANTIATE(R) template class NewtonDivisor<R>;
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
