#include "text/expression/lexer.hpp"

namespace seminum::text {
namespace {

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

void read_name(std::string_view text, const Glyph& first, VariableReader read_variable, Token& token) {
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
  if (read_variable != nullptr && read_variable(text, word, token)) return;
  if (first.code == '\\') refuse_at(text, token.begin, "the command {} is not known", {name});
  const bool times =
      token.end == first.end && is_one_of(first.code, "xX") && is_digit(visible_at(text, token.end).code);
  refuse_at(text, token.begin, "{} is not a number or an operator{}",
            {name, times ? "; multiply with *" : ""});
}

}  // namespace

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

Token token_at(std::string_view text, std::size_t at, Dialect dialect, VariableReader read_variable,
               bool in_call) {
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
    read_name(text, first, read_variable, token);
  } else if (!read_superscript(text, first, token)) {
    refuse_at(text, first.begin, "{} has no meaning here", {Excerpt{text, first.begin, first.end}});
  }
  return token;
}

}  // namespace seminum::text
