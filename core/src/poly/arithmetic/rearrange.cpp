#include "base/fail.hpp"
#include "poly/terms.hpp"
#include "ring/instantiate.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::poly {

template <BuiltInOrCountingRing R>
Poly<R> derivative(const R& ring, const Poly<R>& f) {
  Poly<R> slope(f.empty() ? 0 : f.size() - 1);
  for (std::size_t power = 1; power < f.size(); ++power)
    slope[power - 1] = ring.mul(f[power], ring.from_integer(power));
  trim(ring, slope);
  return slope;
}

template <BuiltInOrCountingRing R>
Poly<R> reverse(const R& ring, const Poly<R>& given, std::optional<std::size_t> degree) {
  Poly<R> f = trimmed(ring, given);
  if (f.empty()) return f;
  const std::size_t own = f.size() - 1;
  const std::size_t last = degree.value_or(own);
  if (last < own)
    fail(ErrorCode::invalid_input, "the degree {} is less than that of f, which is {}", {last, own});
  require_terms(std::max<std::uint64_t>(last, std::uint64_t{last} + 1));
  f = reversed(f, last + 1, last + 1);
  trim(ring, f);
  return f;
}

#define SEMINUM_INSTANTIATE(R)                           \
  template Poly<R> derivative(const R&, const Poly<R>&); \
  template Poly<R> reverse(const R&, const Poly<R>&, std::optional<std::size_t>);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
