#pragma once

#include "text/expression/functions.hpp"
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
  comma = ',',
  small = 's',  // a whole number below 10^9
  literal = 'l',
  variable = 'v',
  superscript = 'u',
  modulo = 'm',
  function = 'c',
  fraction = 'f',  // \frac
};

struct Token {
  Symbol symbol = Symbol::end;
  bool starts_line = false;
  /// Whether it is a literal that must be the whole text.
  bool alone = false;
  /// A variable's letter; the bracket that a bracket is or needs as its closer; a literal's exponent letter;
  /// the first character of a function.
  char32_t letter = 0;
  /// The value of a small number or a superscript, a Function, or one more than a variable's index.
  std::int64_t number = 0;
  std::size_t begin = 0;
  std::size_t end = 0;
};

inline constexpr std::int64_t small_bound = 1'000'000'000;

/// Makes a variable of the token, whose letters are the word, and takes its index. False for an unknown LaTeX
/// command. It is passed in so that a program that reads only numbers does not link it.
using VariableReader = bool (*)(std::string_view text, std::string_view word, Token& token);

/// The first token from an offset on. A comma is one only in the arguments of a function.
Token token_at(std::string_view text, std::size_t at, Dialect dialect, VariableReader read_variable,
               bool in_call = false);

/// The place of the word, in any case, among names that each end with a space; -1 if it is none of them.
int place_among(std::string_view word, const char* names);

/// The characters of the digits 0 to 9 as exponents.
inline constexpr char16_t superscript_digits[] = u"⁰¹²³⁴⁵⁶⁷⁸⁹";

}  // namespace seminum::text
