#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <optional>

namespace seminum {

/// The upper half of a 128-bit product, from 32-bit pieces since wasm has no wide multiply.
[[gnu::always_inline]] inline std::uint64_t multiply_high(std::uint64_t a, std::uint64_t b) {
  constexpr std::uint64_t low_half = 0xffffffff;
  const std::uint64_t first = (a >> 32) * (b & low_half) + (((a & low_half) * (b & low_half)) >> 32);
  const std::uint64_t second = (a & low_half) * (b >> 32) + (first & low_half);
  return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
}

/// The same word, which Clang may not take from a vector: it would pair 64-bit products, at twice the time.
[[gnu::always_inline]] inline std::uint64_t kept_scalar(std::uint64_t word) {
#ifdef __wasm__
  asm("" : "+r"(word));
#endif
  return word;
}

/// The inverse of an odd word modulo 2^32 or 2^64. Each Newton step doubles the correct bits, from three.
template <std::unsigned_integral Word>
constexpr Word inverse_of_odd(Word odd) {
  Word inverse = odd;
  for (int step = 0; step < 5; ++step) inverse *= 2 - odd * inverse;
  return inverse;
}

/// Stein's binary gcd.
std::uint64_t gcd_word(std::uint64_t a, std::uint64_t b);
/// The same for values that are not negative, whose difference has a sign to go by. It is a quarter faster.
std::int32_t gcd_half_word(std::int32_t a, std::int32_t b);

/// The inverse of a residue, by the extended Euclidean algorithm.
std::optional<std::int64_t> inverse_word(std::int64_t residue, std::int64_t modulus);

constexpr std::uint64_t divide_rounding_up(std::uint64_t dividend, std::uint64_t divisor) {
  return (dividend + divisor - 1) / divisor;
}

}  // namespace seminum
