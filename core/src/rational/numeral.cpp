#include "integer/radix/numeral.hpp"

#include "seminum/integer/pow.hpp"
#include "seminum/rational/rational.hpp"

namespace seminum {
namespace {

Rational take_decimal(NumeralReader& reader) {
  std::string digits(reader.take_digits(10));
  const std::string_view places = reader.take(".") ? reader.take_digits(10) : "";
  digits += places;
  if (digits.empty()) reader.refuse();
  Integer exponent;
  if (reader.take("eE")) exponent = reader.take_sign() ? -reader.take_natural(10) : reader.take_natural(10);
  exponent -= places.size();
  const Integer mantissa = Integer::from_string(digits);
  if (mantissa.is_zero()) return 0;
  return exponent < 0 ? Rational(mantissa, pow(10, -exponent)) : mantissa * pow(10, exponent);
}

Rational take_unsigned(NumeralReader& reader) {
  const unsigned radix = reader.take_prefix();
  return radix == 10 ? take_decimal(reader) : reader.take_natural(radix);
}

}  // namespace

Rational Rational::from_numeral(std::string_view text) {
  NumeralReader reader(text);
  bool negative = reader.take_sign();
  Rational value = take_unsigned(reader);
  if (reader.take("/")) {
    negative = negative != reader.take_sign();
    value /= take_unsigned(reader);
  }
  reader.require_end();
  return negative ? -value : value;
}

}  // namespace seminum
