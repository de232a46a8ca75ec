#include "text/polynomial/sympy_poly.hpp"

#include "text/expression/evaluator.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::text {
namespace {

/// The comma or the closing bracket that ends an argument.
Glyph end_of_argument(std::string_view text, std::size_t at) {
  std::size_t depth = 0;
  Glyph glyph = glyph_at(text, at);
  for (; glyph.code != 0 && (depth > 0 || !is_one_of(glyph.code, ",)")); glyph = glyph_at(text, glyph.end)) {
    if (is_one_of(glyph.code, "([")) ++depth;
    if (is_one_of(glyph.code, ")]") && depth > 0) --depth;
  }
  if (glyph.code == 0) refuse_at(text, glyph.begin, "a closing bracket is missing");
  return glyph;
}

void require_same_modulus(std::string_view text, std::size_t begin, std::size_t end, const Integer& modulus) {
  const Rational stated = evaluate_part(text, begin, end, Dialect::number);
  if (stated != modulus) refuse_at(text, begin, "this polynomial is modulo {}; work in that ring", {stated});
}

/// Reads a generator or an option. The text ends with it.
void read_later_argument(std::string_view text, std::size_t at, const Integer& modulus,
                         PolynomialPart& part) {
  const auto skip = [&](const char* word) {
    at = visible_at(text, at).begin;
    return skip_word(text, at, word);
  };
  if (skip("modulus") && skip("=")) {
    require_same_modulus(text, at, text.size(), modulus);
  } else if (skip("domain") && skip("=")) {
    if (!skip("'")) skip("\"");
    if (skip("gf(") || skip("ff(")) require_same_modulus(text, at, end_of_argument(text, at).begin, modulus);
  } else {
    const Token token = token_at(text, at, Dialect::polynomial, read_variable);
    if (token.symbol != Symbol::variable || visible_at(text, token.end).code != 0)
      refuse_at(text, token.begin, "a variable, domain= or modulus= must follow the polynomial");
    if (part.variable != 0) {
      refuse_at(text, token.begin, "a polynomial has one variable, but here are two: {} and {}",
                {name_of(part.variable), name_of(key_of(token))});
    }
    part.variable = key_of(token);
  }
}

}  // namespace

bool read_sympy_poly(std::string_view text, const Integer& modulus, PolynomialPart& part) {
  std::size_t at = visible_at(text, 0).begin;
  for (const char* prefix : {"sympy.", "sp.", "pure"}) skip_word(text, at, prefix);
  if (!skip_word(text, at, "poly(")) return false;
  Glyph stop = end_of_argument(text, at);
  part = {at, stop.begin};
  while (stop.code == ',') {
    at = stop.end;
    stop = end_of_argument(text, at);
    read_later_argument({text.data(), stop.begin}, at, modulus, part);
  }
  if (const Glyph rest = visible_at(text, stop.end); rest.code != 0)
    refuse_at(text, rest.begin, "{} stands outside the polynomial", {Excerpt{text, rest.begin, text.size()}});
  return true;
}

}  // namespace seminum::text
