#include <bit>

#include "base/word_montgomery.hpp"
#include "primes/siqs/factor_base.hpp"

namespace seminum::primes {

std::uint32_t sqrt_mod_word(std::uint32_t a, std::uint32_t prime) {
  if (a == 0) return 0;
  if (jacobi_word(a, prime) < 0) return prime;
  // Cipolla: where w^2 = t^2 - a is not a square, (t + w)^((p + 1) / 2) is a root.
  std::uint64_t t = 0;
  std::uint64_t w_squared = prime - a;
  for (; jacobi_word(static_cast<std::uint32_t>(w_squared), prime) >= 0; ++t)
    w_squared = (w_squared + 2 * t + 1) % prime;
  std::uint64_t x = 1;
  std::uint64_t y = 0;
  const std::uint32_t exponent = (prime + 1) / 2;
  for (std::uint32_t bit = std::bit_floor(exponent); bit != 0; bit >>= 1) {
    const std::uint64_t square_x = (x * x + y * y % prime * w_squared) % prime;
    const std::uint64_t square_y = 2 * x * y % prime;
    const bool is_set = (exponent & bit) != 0;
    x = is_set ? (square_x * t + square_y * w_squared) % prime : square_x;
    y = is_set ? (square_x + square_y * t) % prime : square_y;
  }
  return static_cast<std::uint32_t>(x);
}

}  // namespace seminum::primes
