#include "seminum/poly/poly.hpp"

#include "poly/terms.hpp"
#include "ring/instantiate.hpp"

namespace seminum::poly {
namespace {

template <Ring R>
Poly<R> add_or_sub(const R& ring, const Poly<R>& f, const Poly<R>& g, bool subtract) {
  Poly<R> sum = f;
  if (sum.size() < g.size()) sum.resize(g.size());
  add_at(ring, sum, 0, g, subtract);
  trim(ring, sum);
  return sum;
}

}  // namespace

template <BuiltInOrCountingRing R>
void trim(const R& ring, Poly<R>& f) {
  while (!f.empty() && ring.is_zero(f.back())) f.pop_back();
}

template <BuiltInOrCountingRing R>
Poly<R> from_rationals(const R& ring, std::span<const Rational> coefficients) {
  Poly<R> f(coefficients.size());
  for (std::size_t power = 0; power < f.size(); ++power) f[power] = ring.from_rational(coefficients[power]);
  trim(ring, f);
  return f;
}

template <BuiltInOrCountingRing R>
Poly<R> add(const R& ring, const Poly<R>& f, const Poly<R>& g) {
  return add_or_sub(ring, f, g, false);
}

template <BuiltInOrCountingRing R>
Poly<R> sub(const R& ring, const Poly<R>& f, const Poly<R>& g) {
  return add_or_sub(ring, f, g, true);
}

template <BuiltInOrCountingRing R>
Poly<R> scale(const R& ring, const Poly<R>& f, const Element<R>& factor) {
  Poly<R> scaled(f.size());
  for (std::size_t power = 0; power < f.size(); ++power) scaled[power] = ring.mul(f[power], factor);
  trim(ring, scaled);
  return scaled;
}

#define SEMINUM_INSTANTIATE(R)                                          \
  template void trim(const R&, Poly<R>&);                               \
  template Poly<R> from_rationals(const R&, std::span<const Rational>); \
  template Poly<R> add(const R&, const Poly<R>&, const Poly<R>&);       \
  template Poly<R> sub(const R&, const Poly<R>&, const Poly<R>&);       \
  template Poly<R> scale(const R&, const Poly<R>&, const Element<R>&);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
