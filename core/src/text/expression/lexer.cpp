#include "text/expression/lexer.hpp"

namespace seminum::text {
namespace {

constexpr std::int64_t small_bound = 1'000'000'000;

struct Spelling {
  const char* word;
  Symbol symbol;
};

constexpr Spelling spellings[] = {
    {"**", Symbol::power},         {"==", Symbol::equals},        {"\\cdot", Symbol::times},
    {"\\times", Symbol::times},    {"\\div", Symbol::divide},     {"\\frac", Symbol::fraction},
    {"\\dfrac", Symbol::fraction}, {"\\tfrac", Symbol::fraction}, {"\\bmod", Symbol::modulo},
    {"\\pmod", Symbol::modulo},    {"\\mod", Symbol::modulo},     {"\\%", Symbol::remainder},
};

/// LaTeX that changes only how a formula looks, and the backslash of a wrapped line.
constexpr const char* layout_marks[] = {"\\left", "\\right", "\\,", "\\;",    "\\!",
                                        "\\ ",    "\\\n",    "$",   "\\quad", "\\qquad"};

/// From alpha on, by code point. Final sigma has no name, and pi is a constant.
constexpr char greek_names[] =
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron  rho  sigma tau "
    "upsilon "
    "phi chi psi omega ";

/// The place of the word, in any case, among names that each end with a space; -1 if it is none of them.
int place_among(std::string_view word, const char* names) {
  for (int place = 0; *names != '\0'; ++place, ++names) {
    Glyph glyph = glyph_at(word, 0);
    for (; *names != ' ' && (glyph.code | 0x20) == static_cast<char32_t>(*names); ++names)
      glyph = glyph_at(word, glyph.end);
    if (*names == ' ' && glyph.code == 0 && !word.empty()) return place;
    while (*names != ' ') ++names;
  }
  return -1;
}

Glyph skip_layout(std::string_view text, std::size_t at, Dialect dialect, Token& token) {
  for (;;) {
    const Glyph glyph = glyph_at(text, at);
    token.starts_line |= glyph.code == '\n';
    if (is_space(glyph.code) || (glyph.code == '&' && dialect == Dialect::equation)) {
      at = glyph.end;
      continue;
    }
    if (glyph.code != '\\' && glyph.code != '$') return glyph;
    const std::size_t before = at;
    for (const char* mark : layout_marks) skip_word(text, at, mark);
    if (at == before) return glyph;
  }
}

/// 10 for anything but a superscript digit.
unsigned superscript_value(char32_t code) {
  unsigned digit = 0;
  while (digit < 10 && superscript_digits[digit] != code) ++digit;
  return digit;
}

bool read_superscript(std::string_view text, const Glyph& first, Token& token) {
  const bool negative = first.code == U'⁻';
  Glyph glyph = negative || first.code == U'⁺' ? glyph_at(text, first.end) : first;
  for (; superscript_value(glyph.code) < 10; glyph = glyph_at(text, glyph.end)) {
    if (token.number >= small_bound * small_bound / 10)
      fail_at(ErrorCode::limit_exceeded, text, first.begin, "a superscript has at most 18 digits; use ^");
    token.symbol = Symbol::superscript;
    token.number = token.number * 10 + superscript_value(glyph.code);
    token.end = glyph.end;
  }
  if (negative) token.number = -token.number;
  return token.symbol == Symbol::superscript;
}

void read_number(std::string_view text, Dialect dialect, bool in_call, Token& token) {
  const Literal literal = read_literal(text, token.begin, dialect, in_call);
  token.alone = literal.alone != Alone::no;
  token.end = literal.end;
  token.letter = literal.exponent_letter;
  const bool small =
      literal.radix == 10 && literal.exponent == 0 && literal.digits.size() <= 9 && literal.numerator.empty();
  token.symbol = small ? Symbol::small : Symbol::literal;
  if (!small) return;
  for (const char digit : literal.digits) token.number = token.number * 10 + (digit - '0');
}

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

void read_name(std::string_view text, const Glyph& first, Dialect dialect, Token& token) {
  for (Glyph next = glyph_at(text, token.end); is_letter(next.code); next = glyph_at(text, next.end))
    token.end = next.end;
  std::size_t after_mod = first.begin;
  if (skip_word(text, after_mod, "mod") && after_mod == token.end) {
    token.symbol = Symbol::modulo;
    return;
  }
  const Excerpt name{text, token.begin, token.end};
  const std::size_t word_begin = is_letter(first.code) ? first.begin : first.end;
  const std::string_view word(text.data() + word_begin, token.end - word_begin);
  int function = place_among(word, function_names);
  if (place_among(word, "binom dbinom ") >= 0) function = static_cast<int>(Function::binomial);
  if (function >= 0 && first.code != '_') {
    token.symbol = Symbol::function;
    token.letter = first.code;
    token.number = function;
    return;
  }
  // SymPy spells lambda without its b, since Python keeps that word.
  const int greek = place_among(place_among(word, "lamda ") == 0 ? "lambda" : word, greek_names);
  if (first.code == '\\' && greek < 0) refuse_at(text, token.begin, "the command {} is not known", {name});
  if (dialect < Dialect::polynomial) {
    const bool times =
        token.end == first.end && is_one_of(first.code, "xX") && is_digit(visible_at(text, token.end).code);
    refuse_at(text, token.begin, "{} is not a number or an operator{}",
              {name, times ? "; multiply with *" : ""});
  }
  const Glyph initial = glyph_at(text, word_begin);
  if (token.end != initial.end && greek < 0)
    refuse_at(text, token.begin, "{} is a function or several variables; a variable is one letter", {name});
  token.symbol = Symbol::variable;
  token.letter = greek < 0 ? initial.code : (initial.code < 'a' ? U'Α' : U'α') + greek;
  if (first.code == '_') token.letter += underscored;
  read_index(text, dialect, token);
}

}  // namespace

Token token_at(std::string_view text, std::size_t at, Dialect dialect, bool in_call) {
  Token token;
  const Glyph first = skip_layout(text, at, dialect, token);
  token.begin = first.begin;
  token.end = first.end;
  if (first.code == 0) return token;
  if (starts_literal(text, first, dialect)) {
    read_number(text, dialect, in_call, token);
    return token;
  }
  if (is_one_of(first.code, "*=\\")) {
    for (const Spelling& spelling : spellings) {
      if (std::size_t end = first.begin; skip_word(text, end, spelling.word)) {
        token.symbol = spelling.symbol;
        token.end = end;
        return token;
      }
    }
  }
  if (is_one_of(first.code, "+-*/%^!=") || (first.code == ',' && in_call)) {
    token.symbol = static_cast<Symbol>(first.code);
  } else if (is_one_of(first.code, "([{")) {
    token.symbol = Symbol::open;
    token.letter = first.code == '(' ? ')' : first.code + (']' - '[');
  } else if (is_one_of(first.code, ")]}")) {
    token.symbol = Symbol::close;
    token.letter = first.code;
  } else if (first.code == U'√') {
    token.symbol = Symbol::function;
    token.letter = first.code;
    token.number = static_cast<int>(Function::sqrt);
  } else if (is_letter(first.code) || first.code == '\\' ||
             (first.code == '_' && dialect == Dialect::polynomial &&
              is_letter(glyph_at(text, first.end).code))) {
    read_name(text, first, dialect, token);
  } else if (!read_superscript(text, first, token)) {
    refuse_at(text, first.begin, "{} has no meaning here", {Excerpt{text, first.begin, first.end}});
  }
  return token;
}

}  // namespace seminum::text
