#include "text/matrix/rows.hpp"

#include <algorithm>

#include "seminum/base/limits.hpp"

namespace seminum::text {
namespace {

/// Leaves room for a header, labels and a right side beside the largest matrix, whose own limit is checked
/// later.
void require_room(std::string_view text, std::size_t at, std::size_t rows, std::size_t columns) {
  const std::uint64_t entries = std::uint64_t{rows > 2 ? rows - 1 : 1} * (columns > 3 ? columns - 2 : 1);
  if (entries <= limits::matrix_entries) return;
  fail_at(ErrorCode::limit_exceeded, text, at, "there are more than the limit of {} entries",
          {limits::matrix_entries});
}

/// The quote that closes this one, where two together stand for one inside; code 0 if there is none.
Glyph closing_quote(std::string_view text, const Glyph& opening) {
  Glyph glyph = glyph_at(text, opening.end);
  for (; glyph.code != 0; glyph = glyph_at(text, glyph.end)) {
    if (glyph.code != opening.code) continue;
    const Glyph next = glyph_at(text, glyph.end);
    if (next.code != opening.code) break;
    glyph = next;
  }
  return glyph;
}

/// Whether a no-break space stands between a digit and exactly three more.
bool groups_digits(std::string_view text, char32_t before, Glyph glyph) {
  if (glyph.code != no_break_space || !is_digit(before)) return false;
  std::size_t digits = 0;
  for (glyph = glyph_at(text, glyph.end); is_digit(glyph.code); glyph = glyph_at(text, glyph.end)) ++digits;
  return digits == 3;
}

Glyph skip_padding(std::string_view text, std::size_t at, char32_t delimiter) {
  Glyph glyph = glyph_at(text, at);
  while (is_space(glyph.code) && (glyph.code != delimiter || delimiter == ' '))
    glyph = glyph_at(text, glyph.end);
  return glyph;
}

/// Takes the cell that starts here, and leaves `glyph` at what follows it.
Span take_cell(std::string_view text, Glyph& glyph, char32_t delimiter) {
  const bool by_spaces = delimiter == ' ' || delimiter == spaces_between_expressions;
  const Glyph first = glyph;
  if (is_one_of(first.code, "\"'")) {
    const Glyph closing = closing_quote(text, first);
    const Glyph next = skip_padding(text, closing.end, delimiter);
    const bool parted = next.code == 0 || next.code == delimiter || (by_spaces && next.begin != closing.end);
    if (closing.code != 0 && parted) {
      glyph = next;
      return trimmed(text, {first.end, closing.begin});
    }
  }
  if (by_spaces) {
    const std::size_t end = end_of_value(text, {first.begin, text.size()}, delimiter != ' ');
    glyph = visible_at(text, end);
    return {first.begin, end};
  }
  Span cell{first.begin, first.begin};
  for (char32_t before = 0; glyph.code != 0 && glyph.code != delimiter && glyph.code != '|';
       glyph = glyph_at(text, glyph.end)) {
    if (glyph.code == '(' && delimiter == ',') glyph = skip_arguments(text, before, glyph);
    if (!is_space(glyph.code)) cell.end = glyph.end;
    before = glyph.code;
  }
  return cell;
}

}  // namespace

std::string_view up_to(std::string_view text, Span span) {
  return {text.data(), span.end};
}

std::string copy_of(std::string_view text, Span span) {
  return {text.data() + span.begin, span.end - span.begin};
}

std::string pattern_of(std::string_view text, Span cell) {
  text = up_to(text, cell);
  std::string pattern;
  for (Glyph glyph = glyph_at(text, cell.begin); glyph.code != 0 && pattern.size() < 10;
       glyph = glyph_at(text, glyph.end)) {
    if (!is_digit(glyph.code) || !pattern.ends_with('0'))
      append_utf8(pattern, is_digit(glyph.code) ? '0' : glyph.code);
  }
  return pattern;
}

Span trimmed(std::string_view text, Span span, const char* trailing) {
  text = up_to(text, span);
  Glyph glyph = visible_at(text, span.begin);
  Span inner{glyph.begin, glyph.begin};
  for (; glyph.code != 0; glyph = visible_at(text, glyph.end))
    if (!is_one_of(glyph.code, trailing)) inner.end = glyph.end;
  return inner;
}

Glyph find_any(std::string_view text, Span span, const char* characters) {
  text = up_to(text, span);
  Glyph glyph = glyph_at(text, span.begin);
  while (glyph.code != 0 && !is_one_of(glyph.code, characters)) glyph = glyph_at(text, glyph.end);
  return glyph;
}

std::size_t find_word(std::string_view text, std::size_t at, const char* word) {
  for (; at < text.size(); ++at) {
    std::size_t end = at;
    if (text[at] == *word && skip_word(text, end, word)) break;
  }
  return at;
}

bool starts_comment(std::string_view text, const Glyph& first) {
  const char32_t second = glyph_at(text, first.end).code;
  // #N/A is a cell.
  if (first.code == '#') return second == 0 || is_one_of(second, " \t\n#");
  return first.code == '%' || (first.code == '/' && second == '/');
}

Span take_line(std::string_view text, std::size_t& at) {
  const std::size_t begin = at;
  bool at_cell_start = true;
  Glyph glyph = glyph_at(text, at);
  for (; glyph.code != 0 && glyph.code != '\n'; glyph = glyph_at(text, glyph.end)) {
    if (glyph.code == '"' && at_cell_start) {
      const Glyph closing = closing_quote(text, glyph);
      if (closing.code != 0) glyph = closing;
    }
    if (glyph.code != ' ') at_cell_start = is_one_of(glyph.code, ",;\t");
  }
  at = glyph.end;
  return {begin, glyph.begin};
}

Span take_filled_line(std::string_view text, std::size_t& at) {
  while (at < text.size()) {
    const Glyph line_end = find_any(text, {at, text.size()}, "\n");
    const Span line{at, line_end.begin};
    at = line_end.end;
    if (visible_at(up_to(text, line), line.begin).code != 0) return line;
  }
  return {at, at};
}

Span take_assignment_line(std::string_view text, std::size_t& at) {
  Glyph glyph = visible_at(text, at);
  const std::size_t begin = glyph.begin;
  if (!is_letter(glyph.code)) return {};
  while (is_letter(glyph.code) || is_digit(glyph.code) || is_one_of(glyph.code, "_."))
    glyph = glyph_at(text, glyph.end);
  glyph = visible_at(text, glyph.begin);
  if (glyph.code != '=') return {};
  const Glyph line_end = find_any(text, {glyph.end, visible_at(text, glyph.end).begin}, "\n");
  if (line_end.code == 0) return {};
  at = line_end.end;
  return {begin, glyph.end};
}

bool take_count(std::string_view text, std::size_t& at, std::size_t& count) {
  std::size_t digits = 0;
  std::size_t value = 0;
  Glyph glyph = visible_at(text, at);
  for (; is_digit(glyph.code) && digits < 9; glyph = glyph_at(text, glyph.end), ++digits)
    value = value * 10 + (glyph.code - '0');
  if (digits == 0 || is_digit(glyph.code)) return false;
  at = glyph.begin;
  count = value;
  return true;
}

Glyph skip_arguments(std::string_view text, char32_t before, const Glyph& glyph) {
  // Looking only so far ahead keeps a line of unclosed brackets linear.
  constexpr std::size_t longest_call = 400;
  if (glyph.code != '(' || !is_letter(before)) return glyph;
  const std::size_t end = std::min(text.size(), glyph.end + longest_call);
  Glyph next = glyph;
  for (std::size_t depth = 1; depth > 0; depth = next.code == '(' ? depth + 1 : depth - 1) {
    next = find_any(text, {next.end, end}, "()\n");
    if (!is_one_of(next.code, "()")) return glyph;
  }
  return next;
}

std::size_t end_of_value(std::string_view text, Span span, bool operators_join) {
  text = up_to(text, span);
  std::size_t depth = 0;
  char32_t before = 0;
  std::size_t end = span.begin;
  for (Glyph glyph = glyph_at(text, end); glyph.code != 0 && glyph.code != '|'; glyph = glyph_at(text, end)) {
    if (is_space(glyph.code) && depth == 0 && !groups_digits(text, before, glyph)) {
      glyph = visible_at(text, glyph.end);
      const bool spaced_sign = is_one_of(glyph.code, "+-") && is_space(glyph_at(text, glyph.end).code);
      const bool joined = spaced_sign || is_one_of(glyph.code, "*/^") || is_one_of(before, "+-*/^");
      if (!operators_join || !joined || glyph.code == 0) break;
    }
    if (glyph.code == '(') ++depth;
    if (glyph.code == ')' && depth > 0) --depth;
    before = glyph.code;
    end = glyph.end;
  }
  return end;
}

Row split_row(std::string_view text, Span span, char32_t delimiter) {
  Row row;
  row.span = span;
  row.delimiter = delimiter;
  text = up_to(text, trimmed(text, span, ",;|"));
  Glyph glyph = skip_padding(text, span.begin, delimiter);
  // Bars that frame a table say nothing about a right side.
  const bool framed = glyph.code == '|';
  if (framed && delimiter == '|') glyph = skip_padding(text, glyph.end, delimiter);
  while (glyph.code != 0) {
    require_room(text, glyph.begin, 1, row.cells.size());
    if (glyph.code != '|' || delimiter == '|') row.cells.push_back(take_cell(text, glyph, delimiter));
    if (glyph.code == '|' && delimiter != '|') {
      if (!framed && row.before_bar == 0) row.before_bar = row.cells.size();
      glyph = skip_padding(text, glyph.end, delimiter);
    }
    if (glyph.code == delimiter) glyph = skip_padding(text, glyph.end, delimiter);
  }
  return row;
}

void add_row(Grid& grid, std::string_view text, Span span, char32_t delimiter) {
  add_row(grid, text, split_row(text, span, delimiter));
}

void add_row(Grid& grid, std::string_view text, Row row) {
  require_room(text, row.span.begin, grid.rows.size() + 1, row.cells.size());
  grid.rows.push_back(std::move(row));
}

std::vector<Span> places_of(std::string_view text, const Row& row) {
  std::size_t at = row.span.begin;
  std::size_t place = 0;
  const auto place_of = [&](std::size_t offset) {
    for (Glyph glyph; (glyph = glyph_at(text, at)).begin < offset; at = glyph.end) ++place;
    return place;
  };
  std::vector<Span> places;
  for (const Span cell : row.cells) {
    const std::size_t quote = is_quoted(text, cell) ? 1 : 0;
    const std::size_t begin = place_of(cell.begin - quote);
    places.push_back({begin, place_of(cell.end) + quote});
  }
  return places;
}

void add_skipped(std::vector<std::string>& skipped, std::string_view text, Span span) {
  skipped.push_back(copy_of(text, trimmed(text, span, ",;")));
}

bool is_quoted(std::string_view text, Span cell) {
  return cell.begin > 0 && (text[cell.begin - 1] == '"' || text[cell.begin - 1] == '\'');
}

}  // namespace seminum::text
