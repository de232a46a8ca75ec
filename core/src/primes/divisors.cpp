#include "base/fail.hpp"
#include "primes/lists.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/integer/pow.hpp"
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
  primes::sort_ascending(all);
  return all;
}

Integer totient(const Integer& n) {
  if (n < 1) fail(ErrorCode::invalid_input, "n must be at least 1, but is {}", {n});
  std::vector<Integer> terms;
  for (const auto& [prime, exponent] : factor(n)) terms.push_back((prime - 1) * pow(prime, exponent - 1));
  return product(terms);
}

}  // namespace seminum
