#include "poly/complex_roots/big_complex.hpp"

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "base/finite.hpp"

namespace seminum::poly {
namespace {

Integer times_power_of_two(const Integer& value, std::int64_t exponent) {
  if (exponent >= 0) return value.is_zero() ? value : value << static_cast<std::size_t>(exponent);
  if (-exponent >= static_cast<std::int64_t>(value.bit_length())) return 0;
  return value >> static_cast<std::size_t>(-exponent);
}

std::int64_t mantissa_bits(const BigComplex& a) {
  return static_cast<std::int64_t>(std::max(a.re.bit_length(), a.im.bit_length()));
}

/// The place just above the highest bit.
std::int64_t top_place(const BigComplex& a) {
  const std::int64_t bits = mantissa_bits(a);
  return bits == 0 ? WideComplex::zero_exponent : a.exponent + bits;
}

}  // namespace

BigComplex::BigComplex() = default;
BigComplex::BigComplex(const BigComplex& other) = default;
BigComplex::BigComplex(BigComplex&& other) noexcept = default;
BigComplex& BigComplex::operator=(const BigComplex& other) = default;
BigComplex& BigComplex::operator=(BigComplex&& other) noexcept = default;
BigComplex::~BigComplex() = default;

BigComplex::BigComplex(const Integer& real, const Integer& imaginary, std::int64_t scale)
    : re(real), im(imaginary), exponent(scale) {}

BigComplex::BigComplex(const WideComplex& value)
    : re(static_cast<std::int64_t>(value.re * 0x1p60)),
      im(static_cast<std::int64_t>(value.im * 0x1p60)),
      exponent(value.is_zero() ? 0 : value.exponent - 60) {}

WideComplex BigComplex::to_wide() const {
  const std::int64_t dropped = mantissa_bits(*this) - 62;
  return make_wide(static_cast<double>(times_power_of_two(re, -dropped).to_int64()),
                   static_cast<double>(times_power_of_two(im, -dropped).to_int64()), exponent + dropped);
}

BigComplex rounded_sum(const BigComplex& a, const BigComplex& b, std::size_t precision) {
  BigComplex sum;
  sum.exponent = std::max(std::max(top_place(a), top_place(b)) - static_cast<std::int64_t>(precision),
                          std::min(a.exponent, b.exponent));
  for (const BigComplex* term : {&a, &b}) {
    sum.re += times_power_of_two(term->re, term->exponent - sum.exponent);
    sum.im += times_power_of_two(term->im, term->exponent - sum.exponent);
  }
  return sum;
}

BigComplex multiply_add(const BigComplex& a, const BigComplex& b, const BigComplex& c,
                        std::size_t precision) {
  BigComplex product;
  product.re = a.re * b.re;
  product.re -= a.im * b.im;
  product.im = a.re * b.im;
  product.im += a.im * b.re;
  product.exponent = a.exponent + b.exponent;
  return rounded_sum(product, c, precision);
}

BigComplex rounded_inverse(const BigComplex& a, std::size_t precision) {
  const Integer norm = a.re * a.re + a.im * a.im;
  const std::size_t shift = precision + norm.bit_length() / 2;
  return {(a.re << shift) / norm, -(a.im << shift) / norm, -a.exponent - static_cast<std::int64_t>(shift)};
}

WideComplex wide_difference(const BigComplex& a, const BigComplex& b) {
  const auto precision = static_cast<std::size_t>(std::max(mantissa_bits(a), mantissa_bits(b))) + 64;
  return rounded_sum(a, {-b.re, -b.im, b.exponent}, precision).to_wide();
}

double nearest_double(const Integer& part, std::int64_t exponent) {
  const auto bits = static_cast<std::int64_t>(part.bit_length());
  const std::int64_t top = exponent + bits;
  if (bits == 0 || top < -1080) return 0;
  // Rounding to 70 bits first puts a value that is halfway between two doubles exactly there, to go to the
  // even one.
  const Integer leading = (times_power_of_two(part, 71 - bits) + part.sign()) >> 1;
  return std::ldexp(leading.to_double(), static_cast<int>(std::min<std::int64_t>(top, 2000) - 70)) + 0.0;
}

double part_to_double(const Integer& part, std::int64_t exponent, std::int64_t noise) {
  const std::int64_t top = exponent + static_cast<std::int64_t>(part.bit_length());
  const double value = top <= noise ? 0 : nearest_double(part, exponent);
  if (is_infinite(value))
    fail(ErrorCode::limit_exceeded, "a result of about 2^{} is too large for a double", {top});
  return value;
}

}  // namespace seminum::poly
