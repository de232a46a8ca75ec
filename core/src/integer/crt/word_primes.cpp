#include "integer/crt/word_primes.hpp"

#include <cmath>

#include "base/fail.hpp"
#include "base/logarithm.hpp"
#include "seminum/base/word_primality.hpp"

namespace seminum {

std::vector<std::uint32_t> word_primes_below(std::uint64_t bound, double bits) {
  std::vector<std::uint32_t> primes;
  // The spare bit covers the rounding of the logarithms.
  for (double missing = bits + 1; missing > 0 || primes.empty();) {
    if (bound <= 2)
      fail(ErrorCode::limit_exceeded, "the result is too large for the word-size primes there are");
    const auto candidate = static_cast<std::uint32_t>(--bound);
    if (!is_prime_word(candidate)) continue;
    primes.push_back(candidate);
    missing -= binary_log(static_cast<double>(candidate));
  }
  return primes;
}

}  // namespace seminum
