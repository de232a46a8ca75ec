#pragma once

#include <cstddef>

#include "base/simd.hpp"

namespace seminum::transform {

/// Two complex numbers, one a lane.
struct ComplexPair {
  simd::F64x2 re;
  simd::F64x2 im;
};

SEMINUM_INLINE ComplexPair operator+(ComplexPair a, ComplexPair b) {
  return {a.re + b.re, a.im + b.im};
}

SEMINUM_INLINE ComplexPair operator-(ComplexPair a, ComplexPair b) {
  return {a.re - b.re, a.im - b.im};
}

SEMINUM_INLINE ComplexPair operator*(ComplexPair a, ComplexPair b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

SEMINUM_INLINE ComplexPair operator*(ComplexPair a, double factor) {
  return {a.re * factor, a.im * factor};
}

/// The first numbers of two pairs, and their second numbers.
SEMINUM_INLINE ComplexPair first_lanes(ComplexPair a, ComplexPair b) {
  return {__builtin_shufflevector(a.re, b.re, 0, 2), __builtin_shufflevector(a.im, b.im, 0, 2)};
}

SEMINUM_INLINE ComplexPair second_lanes(ComplexPair a, ComplexPair b) {
  return {__builtin_shufflevector(a.re, b.re, 1, 3), __builtin_shufflevector(a.im, b.im, 1, 3)};
}

SEMINUM_INLINE ComplexPair times_conjugate(ComplexPair a, ComplexPair b) {
  return {a.re * b.re + a.im * b.im, a.im * b.re - a.re * b.im};
}

/// a + i b and a - i b.
SEMINUM_INLINE ComplexPair plus_i_times(ComplexPair a, ComplexPair b) {
  return {a.re - b.im, a.im + b.re};
}

SEMINUM_INLINE ComplexPair minus_i_times(ComplexPair a, ComplexPair b) {
  return {a.re + b.im, a.im - b.re};
}

struct QuarterValues {
  ComplexPair at_one;
  ComplexPair at_minus_one;
  ComplexPair at_i;
  ComplexPair at_minus_i;
};

/// The radix-4 butterfly: the cubic whose terms lie `stride` apart, at s times each fourth root of unity,
/// given s, s^2 and s^3.
SEMINUM_INLINE QuarterValues at_quarter_turns(const ComplexPair* terms, std::size_t stride, ComplexPair first,
                                              ComplexPair second, ComplexPair third) {
  const ComplexPair b = terms[stride] * first;
  const ComplexPair d = terms[3 * stride] * third;
  const ComplexPair odd_sum = b + d;
  const ComplexPair odd_difference = b - d;
  const ComplexPair c = terms[2 * stride] * second;
  const ComplexPair even_sum = terms[0] + c;
  const ComplexPair even_difference = terms[0] - c;
  return {even_sum + odd_sum, even_sum - odd_sum, plus_i_times(even_difference, odd_difference),
          minus_i_times(even_difference, odd_difference)};
}

}  // namespace seminum::transform
