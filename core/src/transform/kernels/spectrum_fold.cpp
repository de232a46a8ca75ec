#include <algorithm>
#include <cmath>

#include "transform/spectrum.hpp"

// The first split, of x^2h - i into x^h - w and x^h + w with w = exp(i pi / 4), which gives each lane its
// factor.
namespace seminum::transform {
namespace {

using simd::F64x2;

constexpr double sqrt_half = 0.70710678118654752440;

SEMINUM_INLINE F64x2 first_lanes(F64x2 a, F64x2 b) {
  return __builtin_shufflevector(a, b, 0, 2);
}

SEMINUM_INLINE F64x2 second_lanes(F64x2 a, F64x2 b) {
  return __builtin_shufflevector(a, b, 1, 3);
}

}  // namespace

double Spectrum::load(std::size_t count, Source source) {
  constexpr std::size_t batch = 256;
  const std::size_t points = shape_.points();
  const ComplexPair eighth_turn{simd::splat(sqrt_half), simd::splat(sqrt_half)};
  F64x2 square_norm{};
  std::int32_t quarters[4][batch];
  for (std::size_t start = 0; start < points; start += batch) {
    const std::size_t size = std::min(batch, points - start);
    for (std::size_t quarter = 0; quarter < 4; ++quarter) {
      const std::size_t begin = quarter * points + start;
      const std::size_t present = begin < count ? std::min(size, count - begin) : 0;
      if (present > 0) source(quarters[quarter], begin, begin + present);
      std::fill(quarters[quarter] + present, quarters[quarter] + size, 0);
    }
    ComplexPair* target = points_.data() + start;
    for (std::size_t index = 0; index < size; index += 2) {
      const ComplexPair lower{simd::load_as_doubles(quarters[0] + index),
                              simd::load_as_doubles(quarters[2] + index)};
      const ComplexPair upper{simd::load_as_doubles(quarters[1] + index),
                              simd::load_as_doubles(quarters[3] + index)};
      square_norm +=
          (lower.re * lower.re + lower.im * lower.im) + (upper.re * upper.re + upper.im * upper.im);
      const ComplexPair turned = upper * eighth_turn;
      const ComplexPair sum = lower + turned;
      const ComplexPair difference = lower - turned;
      target[index] = {first_lanes(sum.re, difference.re), first_lanes(sum.im, difference.im)};
      target[index + 1] = {second_lanes(sum.re, difference.re), second_lanes(sum.im, difference.im)};
    }
  }
  return std::sqrt(square_norm[0] + square_norm[1]);
}

void Spectrum::unfold() {
  const F64x2 scale = simd::splat(0.5 / static_cast<double>(std::size_t{1} << shape_.levels));
  const ComplexPair scaled_turn{scale * sqrt_half, scale * sqrt_half};
  const F64x2 offset = simd::splat(rounding_offset);
  for (std::size_t start = 0; start < shape_.points(); start += tile_size) {
    ComplexPair* points = points_.data() + start;
    F64x2 tiles[4][tile_size / 2];
#pragma GCC unroll 4
    for (std::size_t pair = 0; pair < tile_size / 2; ++pair) {
      const ComplexPair even = points[2 * pair];
      const ComplexPair odd = points[2 * pair + 1];
      const ComplexPair first{first_lanes(even.re, odd.re), first_lanes(even.im, odd.im)};
      const ComplexPair second{second_lanes(even.re, odd.re), second_lanes(even.im, odd.im)};
      const ComplexPair lower = first + second;
      const ComplexPair upper = times_conjugate(first - second, scaled_turn);
      tiles[0][pair] = lower.re * scale + offset;
      tiles[1][pair] = upper.re + offset;
      tiles[2][pair] = lower.im * scale + offset;
      tiles[3][pair] = upper.im + offset;
    }
#pragma GCC unroll 8
    for (std::size_t index = 0; index < tile_size; ++index) {
      points[index] = {tiles[index / 2][2 * (index % 2)], tiles[index / 2][2 * (index % 2) + 1]};
    }
  }
}

}  // namespace seminum::transform
