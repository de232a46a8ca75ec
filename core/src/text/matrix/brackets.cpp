#include "text/matrix/cell_look.hpp"
#include "text/matrix/constructor.hpp"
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

bool starts_with_word(std::string_view text, Span inside) {
  const Glyph first = visible_at(text, inside.begin);
  return is_letter(first.code) && !look_of(text, {first.begin, inside.end}).number;
}

void require_end(std::string_view text, const Glyph& glyph) {
  if (glyph.code == 0) return;
  refuse_at(text, glyph.begin, "{} is not part of a row", {Excerpt{text, glyph.begin, text.size()}});
}

void add_listed_row(Grid& grid, std::string_view text, Span span) {
  const Glyph nested = find_any(text, span, "[");
  if (nested.code != 0) refuse_at(text, nested.begin, "a list stands where a number should");
  const std::string_view row = up_to(text, trimmed(text, span, ","));
  Glyph glyph = glyph_at(row, span.begin);
  for (char32_t before = 0; glyph.code != 0 && glyph.code != ','; glyph = glyph_at(row, glyph.end)) {
    glyph = skip_arguments(row, before, glyph);
    before = glyph.code;
  }
  const bool has_commas = glyph.code != 0;
  add_row(grid, text, span, has_commas ? ',' : spaces_between_expressions);
}

/// `1 2; 3 4`.
void add_parted_rows(Grid& grid, std::string_view text, Span inside, const char* row_ends) {
  while (inside.begin < inside.end) {
    const Glyph row_end = find_any(text, inside, row_ends);
    const Span row = trimmed(text, {inside.begin, row_end.begin});
    if (!row.empty()) add_listed_row(grid, text, row);
    inside.begin = row_end.end;
    const bool doubled = row_end.code == ';' && glyph_at(text, row_end.end).code == ';';
    if (doubled && !row.empty() && grid.rows.back().cells.size() == 1 && !trimmed(text, inside, ";").empty())
      refuse_at(text, row_end.begin,
                "\";;\" could end a row, or a column as in Julia; write the matrix by rows");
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
  const Constructor constructor = open_constructor(text, glyph);
  // A title may start with a bracket too.
  if (!opens_list(text, glyph) || starts_with_word(text, inside_of(text, glyph))) return false;
  // Equations may stand in brackets, or be numbered with them.
  if (find_any(text, constructor.is_call ? inside_of(text, glyph) : Span{glyph.end, text.size()}, "=").code !=
      0)
    return false;
  for (const std::string& comment : comments) grid.skipped.push_back(comment);
  std::vector<Span> rows = take_lists(text, glyph);
  close_constructor(text, constructor, glyph);
  require_end(text, glyph);
  if (rows.size() == 1) {
    const Span inside = rows[0];
    text = up_to(text, inside);
    glyph = visible_at(text, inside.begin);
    rows = take_lists(text, glyph);
    if (rows.empty()) {
      // NumPy wraps a long vector over lines.
      add_parted_rows(grid, text, inside, constructor.is_call ? ";" : ";\n");
    } else {
      require_end(text, glyph);
    }
  }
  for (const Span row : rows) add_listed_row(grid, text, row);
  apply_constructor(text, constructor, grid);
  return true;
}

}  // namespace seminum::text
