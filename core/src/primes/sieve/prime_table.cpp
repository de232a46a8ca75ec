#include "primes/sieve/prime_table.hpp"

#include "base/fail.hpp"
#include "seminum/primes/sieve.hpp"

namespace seminum {

std::size_t primes::prime_table_size(const Integer& high) {
  if (high >= std::int64_t{1} << 32)
    fail(ErrorCode::limit_exceeded, "hi must be below 2^32, but is {}", {high});
  return static_cast<std::size_t>(prime_count(high));
}

std::vector<std::uint32_t> prime_table(const Integer& high) {
  std::vector<std::uint32_t> table(primes::prime_table_size(high));
  if (!table.empty()) primes::fill_prime_table(static_cast<std::uint32_t>(high.to_uint64()), table.data());
  return table;
}

}  // namespace seminum
