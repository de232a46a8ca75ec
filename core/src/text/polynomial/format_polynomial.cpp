#include "seminum/text/polynomial.hpp"
#include "text/layout.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::poly {
namespace {

/// Only what `parse` takes for a variable is printed as one, so a caller's text never becomes markup.
std::string checked_variable(const FormatOptions& options) {
  const std::string_view variable = options.variable;
  text::Token token;
  try {
    token = text::token_at(variable, 0, text::Dialect::polynomial, text::read_variable);
  } catch (const Error&) {
    token = {};
  }
  if (token.symbol != text::Symbol::variable || token.letter != text::glyph_at(variable, 0).code ||
      token.begin != 0 || token.end != variable.size()) {
    fail(ErrorCode::invalid_input,
         "the variable must be one letter, perhaps with an index as in x_1, but is {}",
         {text::Excerpt{variable, 0, variable.size()}});
  }
  if (token.number == 0 || options.style != Style::latex) return std::string(variable);
  return message("{}_{{}}", {text::name_of(text::key_of({.letter = token.letter})), token.number - 1});
}

void append_exponent(std::string& out, std::size_t power, Style style) {
  if (style != Style::unicode) {
    out += message(style == Style::latex ? "^{{}}" : "^{}", {power});
    return;
  }
  for (const char digit : message("{}", {power}))
    text::append_utf8(out, text::superscript_digits[digit - '0']);
}

}  // namespace

std::string format(std::span<const Rational> coefficients, const FormatOptions& options) {
  const std::string variable = checked_variable(options);
  const char* minus = options.style == Style::unicode ? "−" : "-";
  std::string out;
  for (std::size_t power = coefficients.size(); power-- > 0;) {
    if (coefficients[power].is_zero()) continue;
    const bool negative = coefficients[power].sign() < 0;
    if (!out.empty()) {
      out.append(" ").append(negative ? minus : "+").append(" ");
    } else if (negative) {
      out += minus;
    }
    const std::string size = text::number_text(abs(coefficients[power]), options.style == Style::latex);
    if (power == 0 || size != "1") out += size;
    if (power > 0) out += variable;
    if (power > 1) append_exponent(out, power, options.style);
  }
  if (out.empty()) out += '0';
  return out;
}

}  // namespace seminum::poly
