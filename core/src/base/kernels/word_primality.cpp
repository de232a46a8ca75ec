#include "base/word_montgomery.hpp"

#include <bit>
#include "base/heartbeat.hpp"
#include "seminum/base/word_primality.hpp"

namespace seminum {

[[gnu::noinline]] bool passes_strong_tests(std::uint64_t n, std::span<const std::uint32_t> bases) {
  heartbeat(200);
  const WordMontgomery ring(n);
  const std::uint64_t one = ring.one();
  const int twos = std::countr_zero(n - 1);
  for (const std::uint32_t base : bases) {
    std::uint64_t square = 0;
    for (int bit = 32 - std::countl_zero(base); bit-- > 0;)
      square = ring.add(ring.add(square, square), ((base >> bit) & 1) != 0 ? one : 0);
    if (square == 0) continue;
    std::uint64_t power = one;
    for (std::uint64_t exponent = (n - 1) >> twos; exponent != 0; exponent >>= 1) {
      power = ring.multiply(power, (exponent & 1) != 0 ? square : one);
      square = ring.multiply(square, square);
    }
    if (power == one) continue;
    for (int left = twos; power != n - one; power = ring.multiply(power, power)) {
      if (--left == 0) return false;
    }
  }
  return true;
}

bool is_prime_word(std::uint64_t n) {
  constexpr std::uint64_t primes_below_64 = 0x28208a20a08a28ac;
  if (n < 64) return ((primes_below_64 >> n) & 1) != 0;
  if (n % 2 == 0) return false;
  // The product of the odd primes to 23.
  const auto residue = static_cast<std::uint32_t>(n % 111546435);
  for (const std::uint32_t prime : {3, 5, 7, 11, 13, 17, 19, 23}) {
    if (residue % prime == 0) return false;
  }
  // No composite in its range passes all of Jaeschke's three bases, or of Sinclair's seven.
  static constexpr std::uint32_t few[] = {2, 7, 61};
  static constexpr std::uint32_t many[] = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};
  return n < 4759123141 ? passes_strong_tests(n, few) : passes_strong_tests(n, many);
}

}  // namespace seminum
