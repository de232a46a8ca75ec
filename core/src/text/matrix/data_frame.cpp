#include <algorithm>

#include "text/matrix/cell_look.hpp"
#include "text/matrix/forms.hpp"

/// R and pandas print the name of each column flush right over it, and nothing over the labels of the rows.
/// Names and labels may be numbers, so it is their places that tell them from entries.
namespace seminum::text {
namespace {

/// Titles and comments that may stand before the header.
constexpr std::size_t most_titles = 4;

/// A line cut at its spaces.
struct Line {
  Row row;
  /// Where the cells stand, in characters.
  std::vector<Span> places;
  /// pandas ends the header of a block with a backslash if another follows.
  bool continues = false;

  Line(std::string_view text, Span span) : row(split_row(text, span, ' ')) {
    continues = !row.cells.empty() && copy_of(text, row.cells.back()) == "\\";
    if (continues) row.cells.pop_back();
    places = places_of(text, row);
  }

  [[nodiscard]] bool empty() const { return places.empty(); }
};

/// R's `[,1]` over a column, and its `[1,]` before a row.
bool has_bracketed_names(std::string_view text, const Line& line) {
  return !line.empty() && pattern_of(text, line.row.cells[0]) == "[,0]";
}

bool has_bracketed_label(std::string_view text, const Line& line) {
  return !line.empty() && pattern_of(text, line.row.cells[0]) == "[0,]";
}

bool has_numbers(std::string_view text, const Row& row) {
  return std::any_of(row.cells.begin(), row.cells.end(),
                     [&](Span cell) { return look_of(text, cell).number; });
}

bool names_count_from(std::string_view text, const Row& header, std::size_t number) {
  return std::all_of(header.cells.begin(), header.cells.end(),
                     [&](Span cell) { return is_written_as(text, cell, number++); });
}

/// Whether the labels are whole numbers that go up by one, as years do.
bool has_consecutive_labels(std::string_view text, std::span<const Row> rows) {
  std::size_t at = rows[0].cells[0].begin;
  std::size_t first = 0;
  return take_count(text, at, first) && numbers_rows(text, rows, first);
}

/// How many cells of the line are its label, if each of the others ends under a name; otherwise 0.
std::size_t aligned_label_cells(const Line& header, const Line& line) {
  std::size_t labels = 0;
  while (labels < line.places.size() && line.places[labels].end < header.places[0].begin) ++labels;
  if (labels == line.places.size() || line.places.back().end != header.places.back().end) return 0;
  auto name = header.places.begin();
  for (std::size_t cell = labels; cell < line.places.size(); ++cell) {
    while (name->end < line.places[cell].end) ++name;
    if (name->end != line.places[cell].end) return 0;
  }
  return labels;
}

/// A header and the rows under it, each with its label as its first cell.
struct Block {
  Grid grid;
  /// The lines between the header and the rows.
  std::vector<Span> subheaders;
  bool aligned = true;
  /// Whether it has marks that only a data frame has.
  bool marked = false;
  /// Whether the header has lost its indent, as the first line of a paste does.
  bool shifted = false;
};

class FrameReader {
 public:
  FrameReader(std::string_view text, std::size_t at, Line header)
      : text_(text), at_(at), header_(std::move(header)), line_(text, {at, at}) {
    advance();
  }

  bool read(Grid& grid) {
    Block block;
    take_subheaders(block);
    if (line_.empty() || !may_head_rows(block)) return false;
    take_rows(block);
    if (block.grid.rows.empty() || !is_frame(block)) return false;
    const std::string first_header = copy_of(text_, trimmed(text_, header_.row.span));
    for (;;) {
      const Span header = trimmed(text_, header_.row.span);
      add_skipped(grid.skipped, text_, header);
      for (const Span line : block.subheaders) add_skipped(grid.skipped, text_, line);
      require_same_labels(grid, block.grid);
      const std::size_t columns = grid.rows.empty() ? 0 : grid.rows[0].cells.size() - 1;
      block.grid.first_column = 1;
      join_block(grid, block.grid, text_, header.begin);
      grid.first_column = 1;
      require_named_columns(columns, grid.rows[0].cells.size() - 1);
      if (line_.empty()) break;
      header_ = std::move(line_);
      if (copy_of(text_, trimmed(text_, header_.row.span)) == first_header)
        refuse_at(text_, header_.row.cells[0].begin, "a second table starts here");
      advance();
      block = {};
      take_subheaders(block);
      take_rows(block);
    }
    for (const Span comment : comments_) add_skipped(grid.skipped, text_, comment);
    grid.first_column = 0;
    skip_label_columns(text_, grid, true, true);
    return true;
  }

 private:
  /// Goes to the next line that has cells. Only at the end of the text is the line empty.
  void advance() {
    for (Span span; !(span = take_filled_line(text_, at_)).empty();) {
      if (starts_comment(text_, visible_at(text_, span.begin))) {
        comments_.push_back(span);
      } else if (line_ = Line(text_, span); !line_.empty()) {
        return;
      }
    }
    line_ = Line(text_, {at_, at_});
  }

  /// The types under the names of a tibble, or the name that pandas gives an index.
  void take_subheaders(Block& block) {
    if (line_.empty()) return;
    const bool types = text_[line_.row.cells[0].begin] == '<';
    const bool index_name = line_.places[0].begin == 0 && !has_numbers(text_, line_.row) &&
                            look_of(text_, line_.row.cells[0]).label &&
                            (line_.places.size() == 1 || line_.places.back().end < header_.places[0].begin);
    if (!types && !index_name) return;
    const Span subheader = line_.row.span;
    block.subheaders.push_back(subheader);
    advance();
    if (line_.empty()) return;
    // pandas pads that name with spaces to the width of the rows.
    const bool padded = is_space(text_[subheader.end - 1]) &&
                        subheader.end - subheader.begin == line_.row.span.end - line_.row.span.begin;
    block.marked = types || padded;
    // Over it may stand a name for all the columns.
    const bool as_wide = header_.places.back().end + 1 >= line_.places.back().end;
    if (index_name && header_.places.size() > 1 && header_.places[0].begin == 0 && as_wide &&
        (padded || !has_numbers(text_, header_.row))) {
      corner_ = copy_of(text_, header_.row.cells[0]);
      header_.places.erase(header_.places.begin());
      header_.row.cells.erase(header_.row.cells.begin());
    }
  }

  /// A quick look at the first row, which rules out nearly every other table.
  bool may_head_rows(Block& block) {
    if (header_.places[0].begin == 0 && header_.places.back().end < line_.places.back().end) {
      const std::size_t shift = line_.places.back().end - header_.places.back().end;
      for (Span& place : header_.places) place = {place.begin + shift, place.end + shift};
      block.shifted = true;
    }
    const bool one_name_fewer = header_.places.size() + 1 == line_.places.size();
    block.marked &= header_.places[0].begin > line_.places[0].end;
    block.marked |= has_bracketed_label(text_, line_) || has_bracketed_names(text_, header_) ||
                    (header_.continues && (one_name_fewer || aligned_label_cells(header_, line_) > 0));
    if (block.marked) return true;
    for (const Line* line : {&header_, &line_})
      if (find_any(text_, line->row.span, ",;\t|").code != 0) return false;
    // A title that was moved to the right must not take entries for parts of a label.
    if (block.shifted && aligned_label_cells(header_, line_) > 1) return false;
    return one_name_fewer || header_.places[0].begin > line_.places[0].end;
  }

  void take_rows(Block& block) {
    const bool bracketed = has_bracketed_label(text_, line_);
    // The next header begins to the right of every label.
    std::size_t labels_end = SIZE_MAX;
    for (; !line_.empty() && line_.places[0].begin < labels_end; advance()) {
      if (has_bracketed_names(text_, line_) || (bracketed && !has_bracketed_label(text_, line_))) break;
      if (copy_of(text_, line_.row.cells[0]) == corner_) break;
      const std::size_t aligned_labels = bracketed ? 1 : aligned_label_cells(header_, line_);
      block.aligned &= aligned_labels > 0;
      const std::size_t labels = std::max<std::size_t>(aligned_labels, 1);
      labels_end = std::max(labels_end == SIZE_MAX ? 0 : labels_end, line_.places[labels - 1].end);
      std::vector<Span>& cells = line_.row.cells;
      cells[0].end = cells[labels - 1].end;
      cells.erase(cells.begin() + 1, cells.begin() + static_cast<std::ptrdiff_t>(labels));
      add_row(block.grid, text_, std::move(line_.row));
    }
  }

  [[nodiscard]] bool is_frame(const Block& block) const {
    if (block.marked) return true;
    const std::vector<Row>& rows = block.grid.rows;
    const std::size_t columns = rows[0].cells.size() - 1;
    const bool one_name_each = header_.places.size() == columns;
    const bool from_zero = numbers_rows(text_, rows, 0);
    const bool from_one = numbers_rows(text_, rows, 1);
    const bool text_labels = std::all_of(rows.begin(), rows.end(),
                                         [&](const Row& row) { return look_of(text_, row.cells[0]).label; });
    const bool in_place = block.aligned && !block.shifted;
    const bool consecutive = has_consecutive_labels(text_, rows);
    const bool wide_gaps =
        columns == 1 || header_.places.size() == 1 || header_.places[1].begin > header_.places[0].end + 1;
    // A name may hold a number, as "col 1" does, but a labelled row of numbers is no header.
    const auto words =
        static_cast<std::size_t>(std::count_if(header_.row.cells.begin(), header_.row.cells.end(),
                                               [&](Span cell) { return !look_of(text_, cell).number; }));
    if (words >= columns) {
      if (in_place) return columns > 1 || consecutive || text_labels;
      if (!block.aligned || columns == 1 || words > columns) return false;
      if (text_labels || (from_zero && (rows.size() > 1 || wide_gaps))) return true;
      if (!consecutive || rows.size() == 1) return false;
      refuse_at(text_, rows[0].cells[0].begin,
                "the first column could hold entries or number the rows; name it, or indent the header");
    }
    // Numbers as names must not pass for a first row that lacks an entry.
    if (!one_name_each || (words > 0 && !from_zero)) return false;
    if (names_count_from(text_, header_.row, 0)) {
      if (block.shifted) return wide_gaps && (from_zero || text_labels) && (columns > 1 || block.aligned);
      return (in_place && wide_gaps) || text_labels || (from_zero && header_.places[0].begin > 0);
    }
    if (!in_place) return false;
    return text_labels || (rows.size() > 1 && ((from_zero && wide_gaps) ||
                                               (from_one && names_count_from(text_, header_.row, 1))));
  }

  void require_same_labels(const Grid& grid, const Grid& block) const {
    for (std::size_t index = 0; index < std::min(grid.rows.size(), block.rows.size()); ++index) {
      const Span label = block.rows[index].cells[0];
      if (copy_of(text_, label) != copy_of(text_, grid.rows[index].cells[0]))
        refuse_at(text_, label.begin, "row {} has another label than in the first block of columns",
                  {index + 1});
    }
  }

  /// R's names count the columns, so they show an entry or a block that is missing.
  void require_named_columns(std::size_t before, std::size_t after) const {
    if (!has_bracketed_names(text_, header_)) return;
    const std::vector<Span>& names = header_.row.cells;
    if (copy_of(text_, names[0]) != message("[,{}]", {before + 1}))
      refuse_at(text_, names[0].begin, "column {} should come here", {before + 1});
    if (before + names.size() != after)
      refuse_at(text_, names[0].begin, "row 1 has {} columns up to here, not {}",
                {after, before + names.size()});
  }

  std::string_view text_;
  std::size_t at_;
  Line header_;
  /// The line that comes next.
  Line line_;
  std::vector<Span> comments_;
  /// The name of all the columns, which starts each header; a line end if there is none, as no cell is.
  std::string corner_ = "\n";
};

/// R's vector: each line starts with the place of its first entry, as in `[1] 5 6 7`.
bool read_r_vector(std::string_view text, Grid& grid) {
  std::size_t at = 0;
  Row vector;
  for (Span line; !(line = take_filled_line(text, at)).empty();) {
    std::size_t after = visible_at(text, line.begin).begin;
    if (!skip_word(text, after, message("[{}] ", {vector.cells.size() + 1}).c_str()) ||
        find_any(text, {after, line.end}, "[=,;").code != 0 || trimmed(text, {after, line.end}).empty())
      return false;
    for (const Span cell : split_row(text, {after, line.end}, ' ').cells) vector.cells.push_back(cell);
    vector.span = line;
  }
  if (vector.cells.empty()) return false;
  add_row(grid, text, std::move(vector));
  return true;
}

}  // namespace

bool read_data_frame(std::string_view text, Grid& grid) {
  if (read_r_vector(text, grid)) return true;
  std::vector<std::string> titles;
  std::size_t at = 0;
  while (titles.size() <= most_titles) {
    const Span span = take_filled_line(text, at);
    if (span.empty()) break;
    const Glyph first = visible_at(text, span.begin);
    if (!starts_comment(text, first)) {
      // Other forms may have very long lines, and need not be cut up to see that they are no frame.
      const bool r_marks = pattern_of(text, {first.begin, span.end}).starts_with("[,0]") ||
                           pattern_of(text, {first.begin, span.end}).starts_with("[0,] ");
      if (!r_marks && find_any(text, span, ",;\t|[{\\").code > 0 && text[trimmed(text, span).end - 1] != '\\')
        break;
      const Line line(text, span);
      if (line.empty()) break;
      // R's rows may come without their header, or under an empty one.
      const bool headless = has_bracketed_label(text, line);
      Line header = line;
      if (headless) header.row = {.span = {span.begin, span.begin}, .cells = {{span.begin, span.begin}}};
      Grid frame;
      if (FrameReader(text, headless ? span.begin : at, std::move(header)).read(frame)) {
        grid.rows = std::move(frame.rows);
        grid.first_column = frame.first_column;
        for (const auto* lines : {&titles, &frame.skipped})
          for (const std::string& skipped : *lines)
            if (!skipped.empty()) grid.skipped.push_back(skipped);
        return true;
      }
      if (has_numbers(text, line.row)) break;
    }
    add_skipped(titles, text, span);
  }
  return false;
}

}  // namespace seminum::text
