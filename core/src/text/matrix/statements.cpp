#include "text/matrix/statements.hpp"

#include "matrix/shape.hpp"

namespace seminum::text {
namespace {

/// What may wrap an equation: LaTeX's displays, and the quotes of a CSV cell.
constexpr const char* wrappers[] = {"\\[", "\\]", "\\left\\{", "\\right.", "$", "\""};

std::size_t skip_wrappers(std::string_view text, std::size_t at) {
  for (;;) {
    const std::size_t begin = visible_at(text, at).begin;
    at = begin;
    for (const char* wrapper : wrappers) skip_word(text, at, wrapper);
    if (skip_word(text, at, "\\begin{array}{") || skip_word(text, at, "\\begin{") ||
        skip_word(text, at, "\\end{"))
      at = find_any(text, {at, text.size()}, "}").end;
    // The pieces of a tall brace.
    if (const Glyph glyph = glyph_at(text, at); glyph.code - U'⎧' <= U'⎪' - U'⎧') at = glyph.end;
    if (at == begin) return at;
  }
}

/// Takes the text up to a line end, a semicolon, LaTeX's \\, or a comma outside a call that no digit follows.
Span take_statement(std::string_view text, std::size_t& at) {
  const std::size_t begin = skip_wrappers(text, at);
  for (at = begin;;) {
    const Glyph stop = find_any(text, {at, text.size()}, "\n;,\\\"(");
    if (stop.code == '(') {
      at = skip_arguments(text, stop.begin == 0 ? 0 : text[stop.begin - 1] & 0x7f, stop).end;
      continue;
    }
    const Glyph next = glyph_at(text, stop.end);
    at = stop.end;
    if (stop.code == ',' && is_digit(next.code)) continue;
    if (stop.code == '\\') {
      std::size_t after = stop.begin;
      if (next.code == '\\') {
        at = next.end;
      } else if (skip_word(text, after, "\\end{") || skip_word(text, after, "\\]")) {
        at = stop.begin;
      } else {
        at = next.end;
        continue;
      }
    }
    return trimmed(text, {begin, stop.begin});
  }
}

/// A comment starts with #. A title starts with a word, as no equation does, and its line has no relation or
/// sum.
bool starts_remark(std::string_view text, Span statement, bool may_be_title) {
  Glyph glyph = glyph_at(up_to(text, statement), statement.begin);
  if (glyph.code == '#') return true;
  std::size_t letters = 0;
  for (; is_letter(glyph.code); glyph = glyph_at(text, glyph.end)) ++letters;
  return may_be_title && letters >= 3 &&
         find_any(text, {statement.begin, text.size()}, "=+<>\n").code == '\n';
}

/// What parts two equations in this stretch between their equals signs; empty unless there is just one such
/// thing. Elsewhere && aligns LaTeX, a backslash wraps a line and a comma groups digits.
Span find_separator(std::string_view text, Span stretch) {
  text = up_to(text, stretch);
  for (const char* word : {"&&", " and ", "\\\n", ","}) {
    Span found;
    std::size_t count = 0;
    for (Glyph glyph = glyph_at(text, stretch.begin); glyph.code != 0; glyph = glyph_at(text, glyph.end)) {
      std::size_t end = glyph.begin;
      if (!skip_word(text, end, word)) continue;
      found = {glyph.begin, end};
      ++count;
    }
    if (count != 1) continue;
    // The comma of x = 1,500 = y parts nothing.
    std::size_t digits = 0;
    for (Glyph glyph = glyph_at(text, found.end); is_digit(glyph.code); glyph = glyph_at(text, glyph.end))
      ++digits;
    return *word == ',' && digits == 3 && is_digit(text[found.begin - 1]) ? Span{} : found;
  }
  return {};
}

void add_statement(std::vector<Span>& statements, std::string_view text, Span statement) {
  statements.push_back(trimmed(text, statement));
  matrix::require_dimensions({statements.size(), 1});
}

/// Adds the one equation in the span, or each of several such as `x + y == 2 && x == y`.
void add_statements(std::vector<Span>& statements, std::string_view text, Span span) {
  for (Glyph equals = find_any(text, span, "="); equals.code != 0;) {
    const Glyph next = find_any(text, {equals.end, span.end}, "=");
    const Span separator = next.code == 0 ? Span{} : find_separator(text, {equals.end, next.begin});
    if (!separator.empty()) {
      add_statement(statements, text, {span.begin, separator.begin});
      span.begin = separator.end;
    }
    equals = next;
  }
  add_statement(statements, text, span);
}

}  // namespace

std::vector<Span> split_statements(std::string_view text, Span all, std::vector<std::string>& skipped) {
  std::vector<Span> statements;
  for (std::size_t at = all.begin; at < text.size();) {
    const Span statement = take_statement(text, at);
    if (starts_remark(text, statement, statements.empty())) {
      const Glyph line_end = find_any(text, {statement.begin, text.size()}, "\n");
      add_skipped(skipped, text, {statement.begin, line_end.begin});
      at = line_end.end;
    } else if (!statement.empty()) {
      add_statements(statements, text, statement);
    }
  }
  return statements;
}

}  // namespace seminum::text
