#include "base/fail.hpp"
#include "integer/lists.hpp"
#include "primes/listable.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum {

std::vector<Integer> divisors(const Integer& n) {
  if (n.is_zero()) fail(ErrorCode::invalid_input, "every integer divides 0");
  const Factorization factors = factor(n);
  Integer count = 1;
  for (const PrimePower& power : factors) count *= power.exponent + 1;
  primes::require_listable("divisors", count, n);

  std::vector<Integer> all(count.to_uint64());
  all[0] = 1;
  std::size_t filled = 1;
  for (const auto& [prime, exponent] : factors) {
    for (std::size_t index = 0; index < filled * exponent; ++index) all[filled + index] = all[index] * prime;
    filled *= exponent + 1;
  }
  sort_ascending(all);
  return all;
}

}  // namespace seminum
