#include "text/matrix/forms.hpp"

namespace seminum::text {
namespace {

/// What parts the values of lines, outside quotes and not counting either end of a line.
struct Separators {
  bool semicolon = false;
  bool tab = false;
  bool comma = false;
  bool space = false;
  /// Whether some line has spaces between its values and no tab.
  bool line_without_tabs = false;

  void add(std::string_view text, Span line) {
    text = up_to(text, line);
    bool has_tab = false;
    bool has_space = false;
    // The strongest separator in the gap since the last value.
    char32_t gap = 0;
    char32_t before = 0;
    for (Glyph glyph = visible_at(text, line.begin); glyph.code != 0; glyph = glyph_at(text, glyph.end)) {
      glyph = skip_arguments(text, before, glyph);
      before = glyph.code;
      if (is_one_of(glyph.code, ",; \t")) {
        if (gap == 0 || gap == ' ' || (gap != ';' && is_one_of(glyph.code, ",;"))) gap = glyph.code;
        continue;
      }
      semicolon |= gap == ';';
      comma |= gap == ',';
      has_tab |= gap == '\t';
      has_space |= gap == ' ';
      gap = 0;
      if (glyph.code == '"') glyph = find_any(text, {glyph.end, line.end}, "\"");
    }
    tab |= has_tab;
    space |= has_space;
    line_without_tabs |= has_space && !has_tab;
  }

  [[nodiscard]] char32_t delimiter() const {
    if (semicolon) return ';';
    if (tab && !line_without_tabs) return '\t';
    return comma && !tab ? ',' : ' ';
  }
};

enum class LineKind { blank, rule, comment, numbers, words };

LineKind kind_of_line(std::string_view text, Span line) {
  text = up_to(text, line);
  Glyph glyph = visible_at(text, line.begin);
  if (starts_comment(text, glyph)) return LineKind::comment;
  LineKind kind = LineKind::blank;
  for (; glyph.code != 0; glyph = visible_at(text, glyph.end)) {
    if (is_letter(glyph.code) && !is_one_of(glyph.code, "eE")) return LineKind::words;
    if (!is_one_of(glyph.code, ",;\"|")) kind = LineKind::numbers;
  }
  // A rule under a header, as in Markdown.
  const bool rule =
      find_word(text, line.begin, "---") < line.end && find_any(text, line, "0123456789").code == 0;
  return rule ? LineKind::rule : kind;
}

/// Markdown's rule has a bar before each cell of the header, which is the line before it.
bool is_markdown_rule(std::string_view text, Span rule, Span header) {
  const Row names = split_row(text, header, '|');
  const bool has_names =
      kind_of_line(text, header) == LineKind::words || (!names.cells.empty() && names.cells[0].empty());
  return has_names && visible_at(text, rule.begin).code == '|' && names.cells.size() > 1 &&
         split_row(text, rule, '|').cells.size() == names.cells.size();
}

/// Excel's first line `sep=;`, or 0.
char32_t take_declared_delimiter(std::string_view text, std::size_t& at) {
  std::size_t after = visible_at(text, 0).begin;
  skip_word(text, after, "\"");
  if (!skip_word(text, after, "sep=")) return 0;
  const char32_t delimiter = glyph_at(text, after).code;
  if (!is_one_of(delimiter, ",;\t| :"))
    refuse_at(text, after, "sep= must name one of , ; : | a tab or a space");
  at = find_any(text, {after, text.size()}, "\n").end;
  return delimiter == '|' ? ' ' : delimiter;
}

/// `1 2; 3 4` on one line. Returns false for `1,5;2`, which can only be one row with a decimal comma.
bool add_rows_of_one_line(Grid& grid, std::string_view text, Span line, bool by_commas) {
  bool may_be_decimals = by_commas && find_word(up_to(text, line), line.begin, ", ") == line.end;
  for (Span rest = line; rest.begin < rest.end;) {
    const Glyph row_end = find_any(text, rest, ";");
    const Span row = trimmed(text, {rest.begin, row_end.begin});
    rest.begin = row_end.end;
    if (row.empty()) continue;
    add_row(grid, text, row, by_commas ? ',' : ' ');
    may_be_decimals &= grid.rows.back().cells.size() <= 2;
  }
  if (!may_be_decimals) return true;
  for (const Row& row : grid.rows) {
    if (row.cells.size() == 2) continue;
    grid.rows.clear();
    return false;
  }
  refuse_at(text, find_any(text, line, ",").begin,
            "the commas could be decimal marks or part columns; for columns put the matrix in [ ], and for "
            "decimals put the line sep=; first");
}

}  // namespace

void read_table(std::string_view text, Grid& grid) {
  grid.is_table = true;
  std::size_t at = 0;
  char32_t declared = take_declared_delimiter(text, at);
  // Titles have punctuation of their own, so only lines of numbers and the last line choose the delimiter.
  Separators separators;
  std::vector<Span> lines;
  while (at < text.size()) {
    const Span line = take_line(text, at);
    const LineKind kind = kind_of_line(text, line);
    // In Markdown only bars part the cells, so `| 1 1/2 |` is one.
    if (kind == LineKind::rule && lines.size() == 1 && is_markdown_rule(text, line, lines[0])) declared = '|';
    if (kind == LineKind::comment) add_skipped(grid.skipped, text, line);
    if (kind == LineKind::numbers) separators.add(text, line);
    if (kind >= LineKind::numbers) lines.push_back(line);
  }
  if (lines.empty()) refuse_at(text, 0, "the text has no row of numbers");
  separators.add(text, lines.back());
  if (declared == 0 && lines.size() == 1 && separators.semicolon &&
      (separators.space || separators.comma || separators.tab) &&
      add_rows_of_one_line(grid, text, lines[0], separators.comma))
    return;
  for (const Span line : lines) add_row(grid, text, line, declared == 0 ? separators.delimiter() : declared);
  skip_headers(text, grid);
}

}  // namespace seminum::text
