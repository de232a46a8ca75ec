#include <algorithm>

#include "base/fail.hpp"
#include "base/finite.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/rational/rational.hpp"

namespace seminum {
namespace {

// Doubles are taken apart and put together by their bits: linking with -ffast-math makes the processor read
// and write subnormal numbers as zero.
constexpr int mantissa_bits = 53;
constexpr int lowest_exponent = -1074;
constexpr int infinite_field = 0x7ff;
constexpr std::uint64_t hidden_bit = std::uint64_t{1} << (mantissa_bits - 1);
constexpr std::uint64_t sign_bit = std::uint64_t{1} << 63;

/// Divides |value| by 2^exponent.
Division scaled_division(const Rational& value, int exponent, Integer& divisor) {
  divisor = value.denominator() << std::max(exponent, 0);
  return div_mod(abs(value.numerator()) << std::max(-exponent, 0), divisor);
}

}  // namespace

Rational Rational::from_double(double value) {
  if (!is_finite(value)) fail(ErrorCode::invalid_input, "NaN and infinities have no exact value");
  const auto bits = __builtin_bit_cast(std::uint64_t, value);
  const int above_lowest = std::max(static_cast<int>((bits & ~sign_bit) / hidden_bit) - 1, 0);
  const int exponent = lowest_exponent + above_lowest;
  Integer mantissa = (bits & ~sign_bit) - above_lowest * hidden_bit;
  if (bits >= sign_bit) mantissa.negate();
  return {mantissa << std::max(exponent, 0), Integer(1) << std::max(-exponent, 0)};
}

double Rational::to_double() const {
  if (is_zero()) return 0;
  const int magnitude =
      static_cast<int>(numerator_.bit_length()) - static_cast<int>(denominator_.bit_length());
  int exponent = std::max(magnitude - mantissa_bits, lowest_exponent);
  Integer divisor;
  Division scaled = scaled_division(*this, exponent, divisor);
  if (scaled.quotient.bit_length() > mantissa_bits) scaled = scaled_division(*this, ++exponent, divisor);
  const int against_half = compare(scaled.remainder << 1, divisor);
  if (against_half > 0 || (against_half == 0 && scaled.quotient.is_odd())) scaled.quotient += 1;
  // The quotient's leading bit carries into the exponent field.
  const std::uint64_t bits =
      std::min(exponent - lowest_exponent, infinite_field) * hidden_bit + scaled.quotient.to_uint64();
  return __builtin_bit_cast(double,
                            std::min(bits, infinite_field * hidden_bit) | (sign() < 0 ? sign_bit : 0));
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

std::string Rational::to_latex() const {
  if (is_integer()) return to_string();
  return (sign() < 0 ? "-\\frac{" : "\\frac{") + abs(numerator_).to_string() + "}{" +
         denominator_.to_string() + '}';
}

std::string abbreviate(const Rational& a) {
  return a.is_integer() ? abbreviate(a.numerator()) : message("{}/{}", {a.numerator(), a.denominator()});
}

}  // namespace seminum
