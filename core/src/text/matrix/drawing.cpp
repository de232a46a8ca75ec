#include "text/matrix/forms.hpp"

namespace seminum::text {
namespace {

/// The pieces of tall round and square brackets run from U+239B: three for each of ( ) [ and ].
bool is_bracket_piece(char32_t code, bool closing) {
  const char32_t piece = code - U'⎛';
  return piece < 12 && (piece / 3 % 2 == 1) == closing;
}

/// What stands between the two brackets of a line, if it has them.
bool read_inside(std::string_view text, Span line, Span& inside) {
  text = up_to(text, line);
  const Glyph opening = visible_at(text, line.begin);
  const bool plain = opening.code == '[';
  if (!plain && !is_bracket_piece(opening.code, false)) return false;
  Glyph glyph = glyph_at(text, opening.end);
  while (glyph.code != 0 && !is_one_of(glyph.code, "[],;") && !is_bracket_piece(glyph.code, true))
    glyph = glyph_at(text, glyph.end);
  inside = {opening.end, glyph.begin};
  return (plain ? glyph.code == ']' : is_bracket_piece(glyph.code, true)) &&
         visible_at(text, glyph.end).code == 0;
}

/// Whether there are two strokes or more, and nothing but strokes and these characters.
bool is_rule(std::string_view text, Span span, const char* others) {
  text = up_to(text, span);
  std::size_t strokes = 0;
  for (Glyph glyph = glyph_at(text, span.begin); glyph.code != 0; glyph = glyph_at(text, glyph.end)) {
    if (glyph.code == '-' || glyph.code == U'─') {
      ++strokes;
    } else if (!is_one_of(glyph.code, others) && glyph.code != U'┼') {
      return false;
    }
  }
  return strokes >= 2;
}

bool has_fraction_bar(std::string_view text, const Row& row) {
  for (const Span cell : row.cells)
    if (is_rule(text, cell, "")) return true;
  return false;
}

/// Puts the numerator in the place of each bar of the middle line, and keeps the denominator beside it.
Row stacked_row(std::string_view text, const Row& above, Row row, const Row& below) {
  const std::vector<Span> places = places_of(text, row);
  const std::vector<Span> places_above = places_of(text, above);
  const std::vector<Span> places_below = places_of(text, below);
  std::size_t fractions = 0;
  row.denominators = std::vector<Span>(row.cells.size());
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    if (!is_rule(text, row.cells[column], "")) continue;
    const auto has_part = [&](const std::vector<Span>& parts) {
      return fractions < parts.size() && parts[fractions].begin >= places[column].begin &&
             parts[fractions].end <= places[column].end;
    };
    if (!has_part(places_above) || !has_part(places_below))
      refuse_at(text, row.cells[column].begin, "this bar needs one number above it and one below");
    row.cells[column] = above.cells[fractions];
    row.denominators[column] = below.cells[fractions++];
  }
  for (const Row* parts : {&above, &below}) {
    if (parts->cells.size() > fractions) refuse_at(text, parts->cells[fractions].begin, "this is in no row");
  }
  return row;
}

}  // namespace

bool read_drawing(std::string_view text, Grid& grid) {
  std::size_t at = 0;
  const Span assignment = take_assignment_line(text, at);
  Span line = take_filled_line(text, at);
  const bool plain = visible_at(text, line.begin).code == '[';
  Grid drawn;
  bool has_gaps = false;
  bool has_rules = false;
  for (Span inside; !line.empty(); line = take_filled_line(text, at)) {
    if (!read_inside(text, line, inside)) {
      if (plain || (drawn.rows.empty() && !is_bracket_piece(visible_at(text, line.begin).code, false)))
        return false;
      refuse_at(text, line.begin, "this line of the matrix must hold numbers between two brackets");
    }
    add_row(drawn, text, inside, ' ');
    has_gaps |= drawn.rows.back().cells.empty();
    has_rules |= has_fraction_bar(text, drawn.rows.back()) || is_rule(text, inside, "+");
  }
  // Plain brackets with only values in them are lists, which read_brackets knows better.
  if (drawn.rows.empty() || (plain && !has_rules && (!has_gaps || drawn.rows[0].cells.empty()))) return false;
  if (!assignment.empty()) add_skipped(grid.skipped, text, assignment);
  const std::vector<Row>& lines = drawn.rows;
  // Where empty lines part the rows, each row is one line, or three with fraction bars in the middle.
  for (std::size_t first = 0, end = 0; first < lines.size(); first = end + 1) {
    for (end = first; end < lines.size() && !lines[end].cells.empty();) ++end;
    const bool may_be_sage =
        plain && !has_gaps && end - first == 3 && is_rule(text, lines[first + 1].span, "+");
    if (end - first == 3 && !may_be_sage && has_fraction_bar(text, lines[first + 1])) {
      grid.rows.push_back(stacked_row(text, lines[first], lines[first + 1], lines[first + 2]));
      continue;
    }
    if (has_gaps && end - first > 1)
      refuse_at(text, lines[first].span.begin, "an entry of several lines must be a fraction");
    // Sage divides a matrix into blocks with rules.
    for (std::size_t index = first; index < end; ++index)
      if (!plain || !is_rule(text, lines[index].span, "+")) grid.rows.push_back(lines[index]);
  }
  return true;
}

}  // namespace seminum::text
