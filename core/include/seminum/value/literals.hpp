#pragma once

#include "seminum/rational/rational.hpp"

namespace seminum {
namespace detail {

/// The characters of a C++ number, less its separators.
template <char... characters>
struct Literal {
  static constexpr char array[sizeof...(characters)] = {characters...};
  static constexpr std::string_view spelling{array, sizeof...(characters)};

  static constexpr bool has_any(std::string_view wanted) {
    return spelling.find_first_of(wanted) != std::string_view::npos;
  }
  static constexpr bool is_hexadecimal = has_any("xX");
  static constexpr bool is_whole = !has_any(is_hexadecimal ? ".pP" : ".eE");
  static constexpr bool is_octal = is_whole && spelling[0] == '0' && !has_any("xXbB");

  static std::string text() {
    std::string numeral = is_octal ? "0o" : "";
    for (const char character : spelling) {
      if (character != '\'') numeral += character;
    }
    return numeral;
  }
};

}  // namespace detail

inline namespace literals {

/// An Integer of any length, spelled as C++ spells integers: `1'000_z`, `0xff_z`, `0b101_z`, `017_z`.
template <char... characters>
Integer operator""_z() {
  using Literal = detail::Literal<characters...>;
  static_assert(Literal::is_whole, "_z takes an integer; write _q after a point or an exponent");
  return Integer(Literal::text());
}

/// A Rational: `1_q / 3`, or `0.1_q`, which is exactly a tenth.
template <char... characters>
Rational operator""_q() {
  using Literal = detail::Literal<characters...>;
  static_assert(Literal::is_whole || !Literal::is_hexadecimal, "_q takes no hexadecimal fraction");
  return Rational(Literal::text());
}

}  // namespace literals
}  // namespace seminum
