#include "primes/sieve/prime_table.hpp"

#include "base/fail.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/primes/sieve.hpp"

namespace seminum {

std::size_t primes::prime_table_size(const Integer& high) {
  if (high >= std::int64_t{1} << 32)
    fail(ErrorCode::limit_exceeded, "hi must be below 2^32, but is {}", {high});
  return static_cast<std::size_t>(prime_count(high));
}

void primes::fill_prime_table(const Integer& high, std::uint32_t* table) {
  PrimeStream stream(high.is_negative() ? 0 : static_cast<std::uint32_t>(high.to_uint64()));
  while (const std::uint32_t prime = stream.next()) *table++ = prime;
}

std::vector<std::uint32_t> prime_table(const Integer& high) {
  std::vector<std::uint32_t> table(primes::prime_table_size(high));
  primes::fill_prime_table(high, table.data());
  return table;
}

}  // namespace seminum
