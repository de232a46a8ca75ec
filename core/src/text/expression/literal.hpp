#pragma once

#include "seminum/rational/rational.hpp"
#include "text/glyph.hpp"

namespace seminum::text {

/// What the text is, which decides whether the letters of `2n` and `0x1` belong to the number.
enum class Dialect : std::uint8_t { number, decimal_comma, polynomial, equation };

/// A number as written: the digits, without leading zeros, times ten to the exponent.
struct Literal {
  std::string digits;
  unsigned radix = 10;
  /// A double, since what is typed may be of any size; it is exact wherever the value is within the limits.
  double exponent = 0;
  /// The `e` or `E` of scientific notation, if there was one.
  char32_t exponent_letter = 0;
  std::size_t end = 0;

  /// log2 of the value, which is not zero.
  [[nodiscard]] double magnitude() const;
  [[nodiscard]] Rational value() const;
};

bool starts_literal(std::string_view text, const Glyph& first, Dialect dialect);

Literal read_literal(std::string_view text, std::size_t at, Dialect dialect);

}  // namespace seminum::text
