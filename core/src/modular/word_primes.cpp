#include "modular/word_primes.hpp"

#include <bit>
#include <cmath>

#include "base/fail.hpp"
#include "seminum/base/word_modulus.hpp"

namespace seminum {

bool is_word_prime(std::uint32_t n) {
  if (n < 2) return false;
  for (const std::uint32_t prime : {2, 3, 5, 7, 11, 13, 61}) {
    if (n % prime == 0) return n == prime;
  }
  const WordModulus modulus(n);
  const int twos = std::countr_zero(n - 1);
  // No composite below 4,759,123,141 passes the strong test to these bases (Jaeschke).
  for (const std::uint32_t base : {2, 7, 61}) {
    std::uint32_t power = modulus.pow(base % n, (n - 1) >> twos);
    if (power == 1) continue;
    for (int squarings = 1; squarings < twos && power != n - 1; ++squarings)
      power = modulus.mul(power, power);
    if (power != n - 1) return false;
  }
  return true;
}

std::vector<std::uint32_t> word_primes_below(std::uint64_t bound, double bits) {
  std::vector<std::uint32_t> primes;
  // The spare bit covers the rounding of the logarithms.
  for (double missing = bits + 1; missing > 0 || primes.empty();) {
    if (bound <= 2)
      fail(ErrorCode::limit_exceeded, "the result is too large for the word-size primes there are");
    const auto candidate = static_cast<std::uint32_t>(--bound);
    if (!is_word_prime(candidate)) continue;
    primes.push_back(candidate);
    missing -= std::log2(static_cast<double>(candidate));
  }
  return primes;
}

}  // namespace seminum
