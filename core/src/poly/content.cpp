#include "poly/content.hpp"

#include "ring/instantiate.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {

Integer content(const Poly<Integers>& f) {
  Integer divisor = seminum::gcd(f);
  if (!f.empty() && f.back().is_negative()) divisor.negate();
  return divisor;
}

Poly<Integers> primitive_part(const Poly<Integers>& f) {
  const Integer divisor = content(f);
  Poly<Integers> primitive = f;
  if (divisor == 1) return primitive;
  for (Integer& term : primitive) term /= divisor;
  return primitive;
}

Poly<Integers> primitive_part(const Poly<Rationals>& f) {
  return primitive_part(clear_denominators(f).numerators);
}

template <Ring R>
Poly<R> monic(const R& ring, const Poly<R>& f) {
  return f.empty() ? f : scale(ring, f, ring.divide(ring.one(), f.back()));
}

template <Ring R>
Poly<R> reduce(const R& ring, const Poly<Integers>& f) {
  Poly<R> image(f.size());
  for (std::size_t power = 0; power < f.size(); ++power) image[power] = ring.from_integer(f[power]);
  trim(ring, image);
  return image;
}

#define SEMINUM_INSTANTIATE(R)                      \
  template Poly<R> monic(const R&, const Poly<R>&); \
  template Poly<R> reduce(const R&, const Poly<Integers>&);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
