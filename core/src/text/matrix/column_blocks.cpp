#include "text/matrix/forms.hpp"

namespace seminum::text {
namespace {

/// The columns of a block, counted from 1.
struct ColumnRange {
  std::size_t first = 0;
  std::size_t last = 0;
};

/// `Columns 1 through 8`, `Columns 9 and 10:` or `Column 11`.
bool read_block_title(std::string_view text, Span line, ColumnRange& range) {
  text = up_to(text, trimmed(text, line, ":"));
  std::size_t at = visible_at(text, line.begin).begin;
  if (!skip_word(text, at, "column")) return false;
  skip_word(text, at, "s");
  if (!skip_word(text, at, " ") || !take_count(text, at, range.first)) return false;
  range.last = range.first;
  const bool several = skip_word(text, at, " through") || skip_word(text, at, " and");
  return (!several || take_count(text, at, range.last)) && at == text.size();
}

}  // namespace

bool read_column_blocks(std::string_view text, Grid& grid) {
  std::size_t at = 0;
  const Span assignment = take_assignment_line(text, at);
  Span line = take_filled_line(text, at);
  ColumnRange range;
  // A table may have a header "Column 1".
  if (!read_block_title(text, line, range) || range.first == range.last) return false;
  if (!assignment.empty()) add_skipped(grid.skipped, text, assignment);
  for (std::size_t columns = 0; !line.empty();) {
    const Span title = trimmed(text, line);
    if (range.first != columns + 1)
      refuse_at(text, title.begin, "the block with column {} is missing", {columns + 1});
    add_skipped(grid.skipped, text, title);
    columns = range.last;
    Grid block;
    while (!(line = take_filled_line(text, at)).empty() && !read_block_title(text, line, range))
      add_row(block, text, line, ' ');
    join_block(grid, block, text, title.begin);
    if (grid.rows[0].cells.size() != columns)
      refuse_at(text, title.begin, "row 1 has {} columns up to here, not {}",
                {grid.rows[0].cells.size(), columns});
  }
  return true;
}

void join_block(Grid& grid, Grid& block, std::string_view text, std::size_t position) {
  if (block.rows.empty()) refuse_at(text, position, "this block of columns has no rows");
  if (grid.rows.empty()) {
    grid.rows = std::move(block.rows);
    return;
  }
  if (block.rows.size() != grid.rows.size()) {
    refuse_at(text, position, "this block of columns has {} rows, but the first has {}",
              {block.rows.size(), grid.rows.size()});
  }
  // A fault in one block must not be made up for by the next.
  require_equal_rows(text, grid);
  for (std::size_t index = 0; index < grid.rows.size(); ++index) {
    Row& row = grid.rows[index];
    const Row& more = block.rows[index];
    for (std::size_t column = block.first_column; column < more.cells.size(); ++column)
      row.cells.push_back(more.cells[column]);
    row.span = more.span;
  }
}

}  // namespace seminum::text
