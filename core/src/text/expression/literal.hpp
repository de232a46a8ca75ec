#pragma once

#include "seminum/rational/rational.hpp"
#include "text/glyph.hpp"

namespace seminum::text {

/// What the text is, which decides whether the letters of `2n` and `0x1` belong to the number.
enum class Dialect : std::uint8_t { number, decimal_comma, polynomial, equation };

/// The forms that are a number only as a whole text, since inside an expression they could mean another.
enum class Alone : std::uint8_t { no, mixed_number, bracketed_block, ellipsis };

/// A number as written: the digits, without leading zeros, plus any fraction, times ten to the exponent.
struct Literal {
  std::string digits{};
  /// The 1/2 of 1½, or the 6/9 of 0.1(6); both are empty if there is no fraction.
  std::string numerator{};
  std::string denominator{};
  Alone alone = Alone::no;
  unsigned radix = 10;
  /// A double, since what is typed may be of any size; it is exact wherever the value is within the limits.
  double exponent = 0;
  /// The `e` or `E` of scientific notation, if there was one.
  char32_t exponent_letter = 0;
  std::size_t end = 0;

  /// log2 of the value without its fraction, which is not zero.
  [[nodiscard]] double magnitude() const;
  [[nodiscard]] Rational value() const;
};

bool starts_literal(std::string_view text, const Glyph& first, Dialect dialect);

/// In the arguments of a function, a comma does not group digits.
Literal read_literal(std::string_view text, std::size_t at, Dialect dialect, bool in_call = false);

}  // namespace seminum::text
