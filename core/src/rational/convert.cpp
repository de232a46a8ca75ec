#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/rational/rational.hpp"

namespace seminum {
namespace {

constexpr int mantissa_bits = 53;

/// Divides |value| by 2^exponent.
Division scaled_division(const Rational& value, int exponent, Integer& divisor) {
  divisor = value.denominator() << std::max(exponent, 0);
  return div_mod(abs(value.numerator()) << std::max(-exponent, 0), divisor);
}

}  // namespace

Rational Rational::from_double(double value) {
  if (!std::isfinite(value)) fail(ErrorCode::invalid_input, "NaN and infinities have no exact value");
  int exponent = 0;
  const Integer mantissa = static_cast<std::int64_t>(std::frexp(value, &exponent) * 0x1p53);
  exponent -= mantissa_bits;
  return {mantissa << std::max(exponent, 0), Integer(1) << std::max(-exponent, 0)};
}

double Rational::to_double() const {
  constexpr int lowest_exponent = -1074;
  const int magnitude =
      static_cast<int>(numerator_.bit_length()) - static_cast<int>(denominator_.bit_length());
  int exponent = std::max(magnitude - mantissa_bits, lowest_exponent);
  Integer divisor;
  Division scaled = scaled_division(*this, exponent, divisor);
  if (scaled.quotient.bit_length() > mantissa_bits) scaled = scaled_division(*this, ++exponent, divisor);
  const int against_half = compare(scaled.remainder << 1, divisor);
  if (against_half > 0 || (against_half == 0 && scaled.quotient.is_odd())) scaled.quotient += 1;
  const double result = std::ldexp(scaled.quotient.to_double(), exponent);
  return sign() < 0 ? -result : result;
}

std::string Rational::to_string() const {
  return is_integer() ? numerator_.to_string() : numerator_.to_string() + '/' + denominator_.to_string();
}

std::string Rational::to_decimal(std::size_t places) const {
  const Integer rounded = (((abs(numerator_) * pow(10, places)) << 1) + denominator_) / (denominator_ << 1);
  std::string text = rounded.to_string();
  if (text.size() <= places) text.insert(0, places + 1 - text.size(), '0');
  if (places > 0) text.insert(text.size() - places, 1, '.');
  if (sign() < 0 && !rounded.is_zero()) text.insert(0, 1, '-');
  return text;
}

std::string abbreviate(const Rational& a) {
  return a.is_integer() ? abbreviate(a.numerator()) : message("{}/{}", {a.numerator(), a.denominator()});
}

}  // namespace seminum
