#include "boundary/words.hpp"

#include "primes/factor/factor_word.hpp"
#include "seminum/base/word_primality.hpp"

namespace seminum::bindings {

SEMINUM_WORDS(primes, isPrime) bool test_word(std::uint64_t n) {
  return is_prime_word(n);
}

/// Gives the count of prime powers, which take two cells each.
SEMINUM_WORDS(primes, factor) std::size_t factor_into(std::uint64_t n, primes::WordPower* powers) {
  static_assert(sizeof(primes::WordPower) == 16);
  return primes::factor_word(
      n, std::span<primes::WordPower, primes::most_word_primes>(powers, primes::most_word_primes));
}

}  // namespace seminum::bindings
