#include "poly/complex_roots/wide_complex.hpp"

#include <cmath>

#include "base/heartbeat.hpp"

namespace seminum::poly {
namespace {

/// For an exponent of a normal double.
double power_of_two(std::int64_t exponent) {
  return __builtin_bit_cast(double, (exponent + 1023) << 52);
}

}  // namespace

[[gnu::noinline]] WideComplex make_wide(double re, double im, std::int64_t exponent) {
  const double larger = std::abs(re) > std::abs(im) ? std::abs(re) : std::abs(im);
  if (larger < 0x1p-1000) return {};
  const std::int64_t shift = (__builtin_bit_cast(std::int64_t, larger) >> 52) - 1023;
  const double scale = power_of_two(-shift);
  return {re * scale, im * scale, exponent + shift};
}

[[gnu::noinline]] WideComplex operator+(const WideComplex& a, const WideComplex& b) {
  const WideComplex& larger = a.exponent < b.exponent ? b : a;
  const WideComplex& smaller = a.exponent < b.exponent ? a : b;
  const std::int64_t gap = larger.exponent - smaller.exponent;
  if (gap > 200) return larger;
  const double scale = power_of_two(-gap);
  return make_wide(larger.re + smaller.re * scale, larger.im + smaller.im * scale, larger.exponent);
}

WideComplex operator-(const WideComplex& a, const WideComplex& b) {
  return a + WideComplex{-b.re, -b.im, b.exponent};
}

WideComplex operator*(const WideComplex& a, const WideComplex& b) {
  return make_wide(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re, a.exponent + b.exponent);
}

WideComplex inverse_of(const WideComplex& a) {
  heartbeat(64);
  if (a.is_zero()) return a;
  const double scale = 1 / (a.re * a.re + a.im * a.im);
  return make_wide(a.re * scale, -a.im * scale, -a.exponent);
}

WideComplex modulus_of(const WideComplex& a) {
  return make_wide(std::sqrt(a.re * a.re + a.im * a.im), 0, a.exponent);
}

}  // namespace seminum::poly
