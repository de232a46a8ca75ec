#pragma once

#include "text/expression/literal.hpp"

namespace seminum::text {

/// Operators and brackets stand for themselves.
enum class Symbol : char {
  end = 0,
  plus = '+',
  minus = '-',
  times = '*',
  divide = '/',
  remainder = '%',
  power = '^',
  factorial = '!',
  equals = '=',
  open = '(',
  close = ')',
  small = 's',  // a whole number below 10^9
  literal = 'l',
  variable = 'v',
  superscript = 'u',
  modulo = 'm',
  fraction = 'f',  // \frac
};

struct Token {
  Symbol symbol = Symbol::end;
  bool starts_line = false;
  /// A variable's letter; the bracket that a bracket is or needs as its closer; a literal's exponent letter.
  char32_t letter = 0;
  /// The value of a small number or a superscript, or one more than a variable's index.
  std::int64_t number = 0;
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// The first token from an offset on.
Token token_at(std::string_view text, std::size_t at, Dialect dialect);

/// The characters of the digits 0 to 9 as exponents.
inline constexpr char16_t superscript_digits[] = u"⁰¹²³⁴⁵⁶⁷⁸⁹";

}  // namespace seminum::text
