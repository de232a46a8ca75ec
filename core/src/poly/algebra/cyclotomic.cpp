#include "poly/algebra/cyclotomic.hpp"

#include <bit>

#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "poly/algebra/algebra.hpp"
#include "poly/content.hpp"
#include "ring/instantiate.hpp"
#include "ring/residue_count.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::poly {
namespace {

/// Multiplies a series by 1 - x^gap, or divides it. False if a term has left [-2^62, 2^62), within which no
/// sum overflows.
bool apply_binomial(std::vector<std::uint64_t>& series, std::size_t gap, bool divides) {
  constexpr std::uint64_t bound = std::uint64_t{1} << 62;
  std::uint64_t seen = 0;
  heartbeat(series.size());
  if (divides) {
    for (std::size_t power = gap; power < series.size(); ++power)
      seen |= (series[power] += series[power - gap]) + bound;
  } else {
    for (std::size_t power = series.size(); power-- > gap;)
      seen |= (series[power] -= series[power - gap]) + bound;
  }
  return seen < 2 * bound;
}

Poly<Integers> checked_cyclotomic(const Integer& n, const Integer& modulus) {
  if (n < 1) fail(ErrorCode::invalid_input, "n must be at least 1, but is {}", {n});
  // Below 2 * 10^8, a number is less than 7 times its totient.
  if (n < Integer(7 * limits::terms)) {
    const CyclotomicIndex index = cyclotomic_index(static_cast<std::size_t>(n.to_uint64()));
    if (index.totient < limits::terms) {
      require_residue_count(index.totient, modulus);
      return cyclotomic_polynomial(index);
    }
  }
  fail(ErrorCode::limit_exceeded, "the polynomial for n = {} has more than the limit of {} terms",
       {n, limits::terms});
}

}  // namespace

CyclotomicIndex cyclotomic_index(std::size_t value) {
  CyclotomicIndex index{value, value, {}, 0};
  for (std::size_t prime = 2; value > 1; ++prime) {
    if (prime * prime > value) prime = value;
    if (value % prime != 0) continue;
    index.primes[index.prime_count++] = prime;
    index.totient -= index.totient / prime;
    while (value % prime == 0) value /= prime;
  }
  return index;
}

// For the product r of the primes, it is the product of (1 - x^(r / s))^mu(s) over the divisors s of r, as a
// power series, with x^(n / r) put for x. It reads the same from both ends, so half is enough. The factors go
// before the divisors, so that every division is exact and the terms stay near their final size.
Poly<Integers> cyclotomic_polynomial(const CyclotomicIndex& index) {
  std::size_t radical = 1;
  for (std::size_t at = 0; at < index.prime_count; ++at) radical *= index.primes[at];
  const std::size_t spread = index.value / radical;
  std::vector<std::uint64_t> series(index.totient / spread / 2 + 1);
  series[0] = 1;
  for (int parity = 0; parity < 2; ++parity) {
    for (std::size_t subset = 0; subset >> index.prime_count == 0; ++subset) {
      if (std::popcount(subset) % 2 != parity) continue;
      std::size_t gap = radical;
      for (std::size_t at = 0; at < index.prime_count; ++at) {
        if ((subset >> at & 1) != 0) gap /= index.primes[at];
      }
      if (!apply_binomial(series, gap, parity == 1))
        fail(ErrorCode::limit_exceeded, "the coefficients for n = {} pass 62 bits", {index.value});
    }
  }
  Poly<Integers> f(index.totient + 1);
  for (std::size_t power = 0; power < series.size(); ++power)
    f[power * spread] = f[index.totient - power * spread] = static_cast<std::int64_t>(series[power]);
  if (index.value == 1) f[0].negate();
  return f;
}

template <BuiltInRing R>
Poly<R> cyclotomic(const R& ring, const Integer& n) {
  Poly<Integers> f = checked_cyclotomic(n, ring.characteristic());
  if constexpr (std::is_same_v<R, Integers>) {
    return f;
  } else if constexpr (std::is_same_v<R, Rationals>) {
    return to_rationals(f);
  } else {
    return reduce(ring, f);
  }
}

#define SEMINUM_INSTANTIATE(R) template Poly<R> cyclotomic(const R&, const Integer&);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
