#include "primes/factor/factor_word.hpp"

#include <algorithm>
#include <array>

#include "base/word.hpp"
#include "primes/factor/methods.hpp"
#include "seminum/base/word_primality.hpp"

namespace seminum::primes {
namespace {

/// n is a multiple of the prime just if n times the inverse, which is then the quotient, is at most
/// `largest_quotient` (Granlund and Montgomery).
struct TrialDivisor {
  std::uint64_t prime;
  std::uint64_t inverse;
  std::uint64_t largest_quotient;
};

/// The odd primes below 2^10. Made on first use, since they would not compress in a download.
const std::array<TrialDivisor, 171>& trial_divisors() {
  static const auto divisors = [] {
    std::array<TrialDivisor, 171> made{};
    std::uint64_t odd = 1;
    for (TrialDivisor& divisor : made) {
      do {
        odd += 2;
      } while (!is_prime_word(odd));
      divisor = {odd, inverse_of_odd(odd), UINT64_MAX / odd};
    }
    return made;
  }();
  return divisors;
}

/// Some prime factor of an n that has none below 2^10.
std::uint64_t large_prime_factor(std::uint64_t n) {
  while (n >> 20 != 0 && !is_prime_word(n)) {
    const std::uint64_t divisor = split_word(n);
    n = std::min(divisor, n / divisor);
  }
  return n;
}

}  // namespace

std::size_t factor_word(std::uint64_t n, std::span<WordPower, most_word_primes> powers) {
  std::size_t count = 0;
  if (const std::uint64_t twos = std::countr_zero(n); twos > 0) {
    powers[count++] = {2, twos};
    n >>= twos;
  }
  for (const auto& [prime, inverse, largest_quotient] : trial_divisors()) {
    if (prime * prime > n) break;
    std::uint64_t exponent = 0;
    for (; n * inverse <= largest_quotient; n *= inverse) ++exponent;
    if (exponent > 0) powers[count++] = {prime, exponent};
  }
  while (n > 1) {
    WordPower power{large_prime_factor(n), 0};
    for (; n % power.prime == 0; n /= power.prime) ++power.exponent;
    std::size_t place = count++;
    for (; place > 0 && powers[place - 1].prime > power.prime; --place) powers[place] = powers[place - 1];
    powers[place] = power;
  }
  return count;
}

}  // namespace seminum::primes
