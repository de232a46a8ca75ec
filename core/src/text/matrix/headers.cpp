#include <algorithm>

#include "text/matrix/cell_look.hpp"
#include "text/matrix/forms.hpp"

namespace seminum::text {
namespace {

/// A header has no number. A title may have some, as in "Table 1", if it is not as wide as a row of the
/// matrix.
bool is_heading(std::string_view text, const Row& row, const Row& last_row) {
  std::size_t labels = 0;
  std::size_t numbers = 0;
  bool has_word = false;
  const bool fits = row.cells.size() == last_row.cells.size();
  for (const Span cell : row.cells) {
    const CellLook look = look_of(text, cell);
    const bool is_text = look.label || (look.word && !fits);
    labels += is_text ? 1 : 0;
    numbers += look.number && !is_text ? 1 : 0;
    has_word |= look.word;
  }
  if (numbers == 0) return labels > 0;
  const bool rows_have_labels = !last_row.cells.empty() && look_of(text, last_row.cells[0]).label;
  return !fits && has_word && labels >= numbers + (rows_have_labels ? 1 : 0);
}

/// The header `,0,1,2` that pandas writes over unnamed columns.
bool numbers_columns(std::string_view text, const Row& row) {
  bool counts = row.cells.size() > 1 && row.cells[0].empty();
  for (std::size_t column = 1; counts && column < row.cells.size(); ++column)
    counts = is_written_as(text, row.cells[column], column - 1);
  return counts;
}

/// Whether the header names every column but the first, which then holds labels even if they are numbers.
bool leaves_corner_empty(std::string_view text, const Row& header, std::span<const Row> rows) {
  const std::size_t width = rows[0].cells.size();
  // R's write.table quotes the labels and not the entries.
  const auto has_quoted_label = [&](const Row& row) {
    return row.cells.size() > 1 && is_quoted(text, row.cells[0]) && !is_quoted(text, row.cells[1]);
  };
  if (header.cells.size() == width - 1 && std::all_of(rows.begin(), rows.end(), has_quoted_label))
    return true;
  if (header.delimiter == ' ')
    return width > 2 && header.cells.size() == width - 1 && rows.size() > 1 && numbers_rows(text, rows, 0);
  if (header.cells.size() != width || !header.cells[0].empty()) return false;
  for (std::size_t column = 1; column < width; ++column)
    if (header.cells[column].empty()) return false;
  return width > 2 || numbers_rows(text, rows, 0) || numbers_rows(text, rows, 1);
}

/// A named last column with nothing in it is not a trailing delimiter.
void require_named_columns_filled(std::string_view text, const Row& header, const Row& row) {
  if (header.delimiter == ' ' || header.cells.size() <= row.cells.size() || row.cells.empty()) return;
  const char delimiter[] = {static_cast<char>(row.delimiter), '\0'};
  const Glyph after = find_any(text, {row.cells.back().end, row.span.end}, delimiter);
  if (after.code != 0) refuse_at(text, after.end, "row 1, column {} is empty", {row.cells.size() + 1});
}

/// The cells of one column, counted by their looks.
struct ColumnLook {
  std::size_t empty_cells = 0;
  std::size_t labels = 0;
  std::string listed;
};

ColumnLook look_of_column(std::string_view text, const Grid& grid, std::size_t column) {
  ColumnLook look;
  for (const Row& row : grid.rows) {
    const Span cell = row.cells[column];
    look.empty_cells += cell.empty() ? 1 : 0;
    look.labels += look_of(text, cell).label ? 1 : 0;
    look.listed += message(look.listed.empty() ? "{}" : ", {}", {copy_of(text, cell)});
  }
  return look;
}

/// A spreadsheet's row of totals is as wide as the matrix, and may or may not belong to it.
void require_no_totals(std::string_view text, Span last_label) {
  for (const char* word : {"total", "totals", "grand total", "sum"}) {
    if (std::size_t at = last_label.begin; skip_word(text, at, word) && at == last_label.end)
      refuse_at(text, last_label.begin, "the last row looks like totals; remove it, or rename it to keep it");
  }
}

}  // namespace

void skip_label_columns(std::string_view text, Grid& grid, bool has_header, bool first_is_labels) {
  const std::size_t rows = grid.rows.size();
  std::size_t shortest = SIZE_MAX;
  for (const Row& row : grid.rows) shortest = std::min(shortest, row.cells.size());
  for (; grid.first_column + 1 < shortest; ++grid.first_column) {
    ColumnLook look = look_of_column(text, grid, grid.first_column);
    if (look.empty_cells == rows) continue;
    // One row alone cannot tell a label from a typo.
    const bool all_labels = look.labels == rows && (rows > 1 || has_header);
    if (!all_labels && !(first_is_labels && grid.first_column == 0)) break;
    require_no_totals(text, grid.rows.back().cells[grid.first_column]);
    grid.skipped.push_back(std::move(look.listed));
  }
  // Labels or remarks may also come last, under a header.
  for (; has_header && rows > 1 && grid.first_column + 1 < shortest; --shortest) {
    ColumnLook look = look_of_column(text, grid, shortest - 1);
    const auto ends_here = [&](const Row& row) { return row.cells.size() == shortest; };
    if (look.labels != rows || !std::all_of(grid.rows.begin(), grid.rows.end(), ends_here)) break;
    for (Row& row : grid.rows) row.cells.pop_back();
    grid.skipped.push_back(std::move(look.listed));
  }
}

void skip_headers(std::string_view text, Grid& grid) {
  const std::span<const Row> rows = grid.rows;
  std::size_t headers = 0;
  while (headers < rows.size() && is_heading(text, rows[headers], rows.back())) ++headers;
  if (headers == rows.size()) refuse_at(text, rows[0].span.begin, "the text has no row of numbers");
  if (headers + 1 < rows.size() && numbers_columns(text, rows[headers]) &&
      numbers_rows(text, rows.subspan(headers + 1), 0))
    ++headers;
  bool first_is_labels = grid.has_index;
  if (headers > 0) {
    require_named_columns_filled(text, rows[headers - 1], rows[headers]);
    first_is_labels |= leaves_corner_empty(text, rows[headers - 1], rows.subspan(headers));
  }
  for (const Row& header : rows.first(headers)) add_skipped(grid.skipped, text, header.span);
  grid.rows.erase(grid.rows.begin(), grid.rows.begin() + static_cast<std::ptrdiff_t>(headers));
  skip_label_columns(text, grid, headers > 0 || grid.has_title, first_is_labels);
}

}  // namespace seminum::text
