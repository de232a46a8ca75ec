#pragma once

#include <cstddef>
#include <cstdint>

namespace seminum::tuning {

// Curves on words. A level suits a product of two like primes of up to so many bits. It has the bound B1, and
// the stride and the count of the giant steps, whose product is B2.
struct WordCurveLevel {
  unsigned bits;
  std::uint32_t bound;
  std::uint32_t stride;
  std::uint32_t giant_steps;
};
inline constexpr WordCurveLevel word_curve_levels[] = {
    {43, 27, 90, 10}, {53, 64, 90, 28}, {59, 125, 210, 30}, {64, 190, 210, 44}};
// Rho takes a word of fewer bits than this, and one whose primes so many curves have found all at once.
inline constexpr unsigned word_curve_bits = 33;
inline constexpr unsigned word_curve_overshoots = 3;

}  // namespace seminum::tuning
