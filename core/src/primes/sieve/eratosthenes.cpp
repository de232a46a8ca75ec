#include "primes/sieve/eratosthenes.hpp"

#include <algorithm>

#include "primes/sieve/segmented_sieve.hpp"

namespace seminum::primes {

std::vector<Integer> sieve_of_eratosthenes(std::uint32_t low, std::uint32_t high,
                                           Observer<std::uint32_t, std::uint32_t> observer) {
  const Buffer<bool> is_crossed = zeros<bool>(high - low + 1);
  for (const std::uint32_t prime : small_primes()) {
    if (prime * prime > high) break;
    for (std::uint32_t multiple = std::max(prime, (low + prime - 1) / prime) * prime; multiple <= high;
         multiple += prime) {
      if (!is_crossed[multiple - low]) observer(prime, multiple);
      is_crossed[multiple - low] = true;
    }
  }
  std::vector<Integer> left;
  for (std::uint32_t value = low; value <= high; ++value) {
    if (!is_crossed[value - low]) left.emplace_back(value);
  }
  return left;
}

}  // namespace seminum::primes
