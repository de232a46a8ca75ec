#include "text/polynomial/variable.hpp"

namespace seminum::text {
namespace {

/// Added to the letter of SymPy's `_x`, which is another variable than `x`.
constexpr char32_t underscored = 1 << 21;

/// From alpha on, by code point. Final sigma has no name, and pi is a constant.
constexpr char greek_names[] =
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron  rho  sigma tau "
    "upsilon phi chi psi omega ";

/// Whether digits alone stand in these brackets here.
bool at_bracketed_digits(std::string_view text, std::size_t at, const char* opener, char32_t closer) {
  if (!skip_word(text, at, opener)) return false;
  Glyph glyph = glyph_at(text, at);
  while (is_digit(glyph.code)) glyph = glyph_at(text, glyph.end);
  return glyph.code == closer;
}

/// x1, x_1, x_{1}, x[1] and x₁ are one name.
void read_index(std::string_view text, Dialect dialect, Token& token) {
  std::size_t at = token.end;
  if (dialect == Dialect::equation && at_bracketed_digits(text, at, "(", ')'))
    refuse_at(text, at, "this could be an index or a factor; write it with _ or *");
  const bool squared = at_bracketed_digits(text, at, "[", ']') && skip_word(text, at, "[");
  const bool braced = squared || skip_word(text, at, "_{");
  const bool marked = braced || skip_word(text, at, "_");
  const char32_t zero = glyph_at(text, at).code - U'₀' < 10 ? U'₀' : U'0';
  const std::size_t first = at;
  for (Glyph glyph = glyph_at(text, at); glyph.code - zero < 10; glyph = glyph_at(text, at)) {
    token.number = token.number * 10 + (glyph.code - zero);
    if (token.number >= small_bound) refuse_at(text, first, "an index has at most 9 digits");
    at = glyph.end;
  }
  if (at == first && !marked) return;
  if (at == first || (braced && !skip_word(text, at, squared ? "]" : "}")))
    refuse_at(text, at, "an index must be digits");
  if (!marked && zero == '0' && dialect == Dialect::polynomial && token.letter < underscored) {
    refuse_at(text, first, "{} could be a power or a product; write it with ^ or *",
              {Excerpt{text, token.begin, at}});
  }
  ++token.number;
  token.end = at;
}

bool read_letter_and_index(std::string_view text, std::string_view word, Dialect dialect, Token& token) {
  const char32_t first = glyph_at(text, token.begin).code;
  // SymPy spells lambda without its b, since Python keeps that word.
  const int greek = place_among(place_among(word, "lamda ") == 0 ? "lambda" : word, greek_names);
  if (first == '\\' && greek < 0) return false;
  const Glyph initial = glyph_at(word, 0);
  if (initial.end != word.size() && greek < 0) {
    refuse_at(text, token.begin, "{} is a function or several variables; a variable is one letter",
              {Excerpt{text, token.begin, token.end}});
  }
  token.symbol = Symbol::variable;
  token.letter = greek < 0 ? initial.code : (initial.code < 'a' ? U'Α' : U'α') + greek;
  if (first == '_') token.letter += underscored;
  read_index(text, dialect, token);
  return true;
}

}  // namespace

bool read_variable(std::string_view text, std::string_view word, Token& token) {
  return read_letter_and_index(text, word, Dialect::polynomial, token);
}

bool read_unknown(std::string_view text, std::string_view word, Token& token) {
  return read_letter_and_index(text, word, Dialect::equation, token);
}

bool is_greek_name(std::string_view word) {
  return place_among(word, greek_names) >= 0;
}

std::string spelling_of(VariableKey key) {
  const auto letter = static_cast<char32_t>(key >> 32);
  std::string_view greek = letter - U'α' < 25 ? greek_names : "";
  for (char32_t earlier = U'α'; earlier < letter && !greek.empty(); ++earlier)
    greek.remove_prefix(greek.find(' ') + 1);
  greek = greek.substr(0, greek.find(' '));
  const auto index = static_cast<std::uint32_t>(key);
  return message(index == 0 ? "{}" : "{}_{}",
                 {greek.empty() ? name_of(key - index) : std::string(greek), index - 1});
}

std::string name_of(VariableKey key) {
  const auto letter = static_cast<char32_t>(key >> 32);
  std::string name = letter >= underscored ? "_" : "";
  append_utf8(name, letter % underscored);
  const auto index = static_cast<std::uint32_t>(key);
  return index == 0 ? name : message("{}{}", {name, index - 1});
}

}  // namespace seminum::text
