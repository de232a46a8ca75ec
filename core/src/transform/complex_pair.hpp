#pragma once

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

}  // namespace seminum::transform
