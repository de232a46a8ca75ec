#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "poly/algebra/algebra.hpp"
#include "ring/instantiate.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::poly {
namespace {

/// The least c with power c = term modulo m, or the only one among the integers.
Integer integrated_term(const Integer& term, std::size_t power, const Integer& modulus) {
  const Rational quotient(term, power);
  if (modulus.is_zero()) {
    require_whole_coefficient(quotient, power);
    return quotient.numerator();
  }
  const Integer shared = seminum::gcd(power, modulus);
  if (!(term % shared).is_zero()) {
    fail(ErrorCode::not_invertible, "the term in x^{} divides {} by {}, which has no inverse modulo {}",
         {power, term, power, modulus});
  }
  return mod_rational(quotient, modulus / shared);
}

}  // namespace

template <Ring R>
void divide_by_powers(const R& ring, Poly<R>& f, std::size_t first) {
  for (Element<R>& term : f) {
    const std::size_t power = first++;
    if (ring.is_zero(term)) continue;
    if constexpr (std::is_same_v<R, Rationals>) {
      term /= power;
    } else if constexpr (MachineRing<R>) {
      heartbeat(100);
      const std::optional<Element<R>> inverse = ring.try_inverse(ring.reduce(power));
      term = inverse ? ring.mul(term, *inverse)
                     : ring.from_integer(integrated_term(term, power, ring.characteristic()));
    } else {
      term = integrated_term(term, power, ring.characteristic());
    }
  }
}

template <BuiltInRing R>
Poly<R> integral(const R& ring, const Poly<R>& f) {
  require_terms(std::uint64_t{f.size()} + 1);
  Poly<R> area(f.size() + 1);
  std::copy(f.begin(), f.end(), area.data() + 1);
  divide_by_powers(ring, area, 0);
  trim(ring, area);
  return area;
}

#define SEMINUM_INSTANTIATE(R)                                     \
  template void divide_by_powers(const R&, Poly<R>&, std::size_t); \
  template Poly<R> integral(const R&, const Poly<R>&);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
