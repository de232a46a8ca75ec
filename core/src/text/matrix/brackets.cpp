#include "text/matrix/forms.hpp"

namespace seminum::text {
namespace {

/// From inside an opening bracket to its closing one, or to the end of the text.
Span inside_of(std::string_view text, const Glyph& opening) {
  Glyph glyph = opening;
  for (std::size_t depth = 1; depth > 0 && glyph.code != 0;) {
    glyph = find_any(text, {glyph.end, text.size()}, "([{}])");
    depth = is_one_of(glyph.code, "([{") ? depth + 1 : depth - 1;
  }
  return {opening.end, glyph.begin};
}

/// Round brackets open a list only if they hold several values; otherwise they belong to an expression.
bool opens_list(std::string_view text, const Glyph& glyph) {
  if (glyph.code != '(') return is_one_of(glyph.code, "[{");
  const Span inside = trimmed(text, inside_of(text, glyph));
  return find_any(text, inside, ",;").code != 0 || end_of_value(text, inside, true) != inside.end;
}

/// Takes lists for as long as they follow one another, and gives what is inside each.
std::vector<Span> take_lists(std::string_view text, Glyph& glyph) {
  std::vector<Span> lists;
  while (opens_list(text, glyph)) {
    lists.push_back(inside_of(text, glyph));
    const Glyph closing = glyph_at(text, lists.back().end);
    if (closing.code != (glyph.code == '(' ? ')' : glyph.code + (']' - '[')))
      refuse_at(text, glyph.begin, "this bracket is never closed");
    glyph = visible_at(text, closing.end);
    if (is_one_of(glyph.code, ",;")) glyph = visible_at(text, glyph.end);
  }
  return lists;
}

/// Steps over `A =`.
void skip_assignment(std::string_view text, Glyph& glyph) {
  if (!is_letter(glyph.code)) return;
  Glyph next = glyph;
  while (is_letter(next.code) || is_digit(next.code) || next.code == '_') next = glyph_at(text, next.end);
  next = visible_at(text, next.begin);
  if (next.code == '=') glyph = visible_at(text, next.end);
}

/// Only names of constructors are passed over, since `inv([...])` is another matrix than the one written.
bool skip_constructor(std::string_view text, Glyph& glyph) {
  std::size_t at = glyph.begin;
  for (const char* prefix : {"np.", "numpy.", "torch.", "sympy.", "sp."}) skip_word(text, at, prefix);
  if (!skip_word(text, at, "array(") && !skip_word(text, at, "matrix(") && !skip_word(text, at, "tensor("))
    return false;
  glyph = visible_at(text, at);
  return true;
}

void require_end(std::string_view text, const Glyph& glyph) {
  if (glyph.code == 0) return;
  refuse_at(text, glyph.begin, "{} is not part of a row", {Excerpt{text, glyph.begin, text.size()}});
}

void close_constructor(std::string_view text, Glyph& glyph) {
  if (std::size_t at = glyph.begin; skip_word(text, at, "dtype"))
    glyph = find_any(text, {at, text.size()}, ")");
  if (glyph.code != ')') refuse_at(text, glyph.begin, "a closing bracket is missing");
  glyph = visible_at(text, glyph.end);
  if (glyph.code == ';') glyph = visible_at(text, glyph.end);
}

void add_listed_row(Grid& grid, std::string_view text, Span span) {
  const Glyph nested = find_any(text, span, "[");
  if (nested.code != 0) refuse_at(text, nested.begin, "a list stands where a number should");
  const bool has_commas = find_any(text, trimmed(text, span, ","), ",").code != 0;
  add_row(grid, text, span, has_commas ? ',' : spaces_between_expressions);
}

/// `1 2; 3 4`.
void add_parted_rows(Grid& grid, std::string_view text, Span inside, const char* row_ends) {
  while (inside.begin < inside.end) {
    const Glyph row_end = find_any(text, inside, row_ends);
    const Span row = trimmed(text, {inside.begin, row_end.begin});
    if (!row.empty()) add_listed_row(grid, text, row);
    inside.begin = row_end.end;
  }
}

}  // namespace

bool read_brackets(std::string_view text, Grid& grid) {
  Glyph glyph = visible_at(text, 0);
  std::vector<std::string> comments;
  while (starts_comment(text, glyph)) {
    const Glyph line_end = find_any(text, {glyph.begin, text.size()}, "\n");
    add_skipped(comments, text, {glyph.begin, line_end.begin});
    glyph = visible_at(text, line_end.end);
  }
  skip_assignment(text, glyph);
  const bool is_call = skip_constructor(text, glyph);
  // A title may start with a bracket too.
  if (!opens_list(text, glyph) || is_letter(visible_at(text, glyph.end).code)) return false;
  if (find_any(text, inside_of(text, glyph), "=").code != 0) return false;
  grid.skipped = std::move(comments);
  std::vector<Span> rows = take_lists(text, glyph);
  if (is_call) close_constructor(text, glyph);
  require_end(text, glyph);
  if (rows.size() == 1) {
    const Span inside = rows[0];
    text = up_to(text, inside);
    glyph = visible_at(text, inside.begin);
    rows = take_lists(text, glyph);
    if (rows.empty()) {
      // NumPy wraps a long vector over lines.
      add_parted_rows(grid, text, inside, is_call ? ";" : ";\n");
    } else {
      require_end(text, glyph);
    }
  }
  for (const Span row : rows) add_listed_row(grid, text, row);
  return true;
}

}  // namespace seminum::text
