#include "matrix/shape.hpp"
#include "text/expression/evaluator.hpp"
#include "text/expression/fraction_part.hpp"
#include "text/matrix/forms.hpp"

namespace seminum::text {
namespace {

/// What a cell shows of its decimal mark.
struct DecimalMark {
  /// '.', ',' or 0 if there is neither.
  char32_t mark = 0;
  /// False for 1,500 and 1.500, where the mark may group thousands instead.
  bool certain = false;
};

DecimalMark decimal_mark_of(std::string_view text, Span cell) {
  text = up_to(text, cell);
  DecimalMark found;
  // The digits since the last character that was none, and whether they could be a first group.
  std::size_t digits = 0;
  bool leading_zero = false;
  bool after_mark = false;
  char32_t before = 0;
  for (Glyph glyph = glyph_at(text, cell.begin);; glyph = glyph_at(text, glyph.end)) {
    if (is_digit(glyph.code)) {
      if (digits++ == 0) leading_zero = glyph.code == '0';
      before = glyph.code;
      continue;
    }
    // The commas of a call are no marks.
    if (glyph.code == '(' && is_letter(before)) return {};
    before = glyph.code;
    const bool dots = glyph.code == '.' && glyph_at(text, glyph.end).code == '.';
    if (after_mark && (digits != 3 || dots || is_one_of(glyph.code, "eE"))) return {found.mark, true};
    if (glyph.code == 0) return found;
    if (is_one_of(glyph.code, ".,")) {
      // A number has one decimal mark, after any that group.
      if (after_mark) return {glyph.code == found.mark ? char32_t{'.' + ','} - glyph.code : glyph.code, true};
      if (digits == 0 || digits > 3 || leading_zero) return {glyph.code, true};
      found.mark = glyph.code;
    }
    after_mark = is_one_of(glyph.code, ".,");
    digits = 0;
  }
}

/// Reads the cells of one grid, whose decimal mark is decided by all of them together.
class CellReader {
 public:
  CellReader(std::string_view text, const Grid& grid) : text_(text), grid_(grid) {
    for (const Row& row : grid.rows) {
      for (std::size_t column = grid.first_column; column < row.cells.size(); ++column) {
        const DecimalMark found = decimal_mark_of(text, row.cells[column]);
        if (is_zero_dot(row.cells[column])) continue;
        has_points_ |= found.certain && found.mark == '.';
        has_commas_ |= found.certain && found.mark == ',';
      }
    }
  }

  [[nodiscard]] Rational read(const Row& row, std::size_t column) const {
    const Span cell = row.cells[column];
    if (cell.empty()) refuse_at(text_, cell.begin, "the cell is empty");
    if (!row.denominators.empty() && !row.denominators[column].empty())
      return quotient(cell, row.denominators[column]);
    if (row.delimiter == '&') return evaluate_part(text_, cell.begin, cell.end, Dialect::number);
    if (column > grid_.first_column) require_not_thousands(row, row.cells[column - 1], cell);
    if (is_plain_integer(text_, cell.begin, cell.end))
      return evaluate_part(text_, cell.begin, cell.end, Dialect::number);
    if (is_zero_dot(cell)) return 0;
    const std::string pattern = pattern_of(text_, cell);
    if (pattern == "0//0" || pattern == "-0//0") {
      // Julia's fractions.
      const Glyph slash = find_any(text_, cell, "/");
      return quotient({cell.begin, slash.begin}, {glyph_at(text_, slash.end).end, cell.end});
    }
    require_one_value(row, cell);
    if (grid_.is_table) require_not_formatted(cell, pattern);
    const bool comma = has_decimal_comma(row, cell);
    return evaluate_part(text_, cell.begin, cell.end, comma ? Dialect::decimal_comma : Dialect::number);
  }

 private:
  void refuse(Span cell, const char* pattern) const {
    refuse_at(text_, cell.begin, pattern, {Excerpt{text_, cell.begin, cell.end}});
  }

  [[nodiscard]] bool is_zero_dot(Span cell) const {
    if (!grid_.dots_are_zeros) return false;
    const Glyph glyph = code_point_at(text_, cell.begin);
    return glyph.end == cell.end && (glyph.code == '.' || glyph.code == U'⋅');
  }

  [[nodiscard]] Rational quotient(Span above, Span below) const {
    const Rational divisor = evaluate_part(text_, below.begin, below.end, Dialect::number);
    if (divisor.is_zero()) fail_at(ErrorCode::division_by_zero, text_, below.begin, "the divisor is zero");
    return evaluate_part(text_, above.begin, above.end, Dialect::number) / divisor;
  }

  /// `1,000` and `1 000` are not two cells, nor is `1,500` where other commas have a space after them.
  void require_not_thousands(const Row& row, Span before, Span cell) const {
    if (cell.begin != before.end + 1 || cell.end - cell.begin < 3 || !is_one_of(text_[before.end], ", "))
      return;
    const bool three_digits = is_plain_integer(text_, cell.begin, cell.begin + 3) &&
                              text_[cell.begin] != '-' &&
                              (cell.end == cell.begin + 3 || text_[cell.begin + 3] == '.');
    const std::size_t lead = before.begin + (text_[before.begin] == '-' ? 1 : 0);
    if (!three_digits || before.end - lead > 3 || !is_plain_integer(text_, lead, before.end) ||
        text_[lead] == '0')
      return;
    const bool commas_are_spaced = row.delimiter == ',' && spaced_commas(row);
    if (text_[cell.begin] == '0' || commas_are_spaced)
      refuse({before.begin, cell.end},
             "{} could be one number or two; leave out the grouping or the padding");
  }

  [[nodiscard]] bool spaced_commas(const Row& row) const {
    if (&row != spacing_row_) {
      spacing_row_ = &row;
      const Span values{row.cells[grid_.first_column].begin, row.cells.back().end};
      row_is_spaced_ = find_word(up_to(text_, values), values.begin, ", ") < values.end;
    }
    return row_is_spaced_;
  }

  /// A cell `1 -2` has lost a delimiter. A space may stand before a percent sign, in a mixed number, and
  /// between groups of three digits unless commas part the cells. In a list, `1 1/2` is two values to MATLAB.
  void require_one_value(const Row& row, Span cell) const {
    const bool quoted = is_quoted(text_, cell);
    const std::string_view text = up_to(text_, cell);
    for (Span rest = cell;;) {
      const Glyph next = visible_at(text, end_of_value(text, rest, true));
      if (next.code == 0) return;
      rest.begin = next.begin;
      std::size_t digits = 0;
      for (Glyph glyph = next; is_digit(glyph.code); glyph = glyph_at(text, glyph.end)) ++digits;
      const bool groups = digits > 0 && digits <= 3 && (row.delimiter != ',' || quoted);
      const bool mixed = (grid_.is_table || quoted) &&
                         (is_vulgar_fraction(next.code) || pattern_of(text, rest).starts_with("0/0"));
      if (mixed && digits >= 3 && !groups)
        refuse(cell, "{} could be a mixed number or two values; write it with +");
      if (!groups && !mixed && (next.code != '%' || next.end != cell.end))
        refuse(cell, "{} holds more than one value; part all the cells of a row in the same way");
    }
  }

  /// These are expressions too, but not what a spreadsheet or Fortran means by them.
  void require_not_formatted(Span cell, const std::string& pattern) const {
    if (pattern.starts_with("(0 0") || pattern.starts_with("(0 -0") || pattern.starts_with("["))
      refuse(cell, "{} looks like a row; a matrix in brackets cannot have a title");
    for (const char* date : {"0-0", "0-0-0", "0/0/0", "0.0-0.0", "0,0-0,0"})
      if (pattern == date) refuse(cell, "{} looks like a date or a range");
    if (pattern == "0-0/0")
      refuse(cell, "{} could be a mixed number or a difference; write it with spaces or +");
    const std::string_view magnitude = std::string_view(pattern).substr(pattern.starts_with('-') ? 1 : 0);
    if ((magnitude == "0.0-0" || magnitude == "0.0+0") && is_one_of(text_[cell.end - 4], "+-"))
      refuse(cell, "{} could have Fortran's exponent; write it with e, or with spaces");
    const Span amount = trimmed(text_, cell, "0123456789.,'$% ()");
    const std::size_t opening = find_any(text_, cell, "(").begin;
    if (amount.empty() && (pattern.starts_with("(") || pattern.starts_with("$(")) &&
        find_any(text_, {opening + 1, cell.end}, "()").end == cell.end)
      refuse(cell, "{} could be negative, as in accounts; write it with or without a minus");
  }

  [[nodiscard]] bool has_decimal_comma(const Row& row, Span cell) const {
    const DecimalMark found = decimal_mark_of(text_, cell);
    const bool is_comma = found.mark == ',';
    if (found.certain || found.mark == 0) return is_comma;
    if (has_commas_ != has_points_) return has_commas_;
    // With no other cell to go by, semicolons imply decimal commas, and a point is otherwise a point.
    const bool implied =
        row.delimiter == ';' ? is_comma : !is_comma || (row.delimiter != '\t' && is_quoted(text_, cell));
    if (has_commas_ || !implied)
      refuse(cell, "{} could have decimals or thousands; leave out the mark, or add a 0 to the decimals");
    return row.delimiter == ';';
  }

  std::string_view text_;
  const Grid& grid_;
  bool has_points_ = false;
  bool has_commas_ = false;
  mutable const Row* spacing_row_ = nullptr;
  mutable bool row_is_spaced_ = false;
};

void require_nothing_left_out(std::string_view text, const Row& row) {
  for (const Span cell : row.cells) {
    const Glyph first = glyph_at(up_to(text, cell), cell.begin);
    if (is_digit(first.code)) continue;
    const std::string pattern = pattern_of(text, cell);
    const bool latex = pattern.starts_with("\\") && pattern.ends_with("dots");
    if (latex || pattern.starts_with("..") || first.code == U'…' || first.code - U'⋮' <= U'⋱' - U'⋮') {
      refuse_at(text, cell.begin, "{} stands for entries that were left out in printing",
                {Excerpt{text, cell.begin, cell.end}});
    }
  }
}

void require_one_column_after_bars(std::string_view text, const Grid& grid) {
  for (std::size_t index = 0; index < grid.rows.size(); ++index) {
    const Row& row = grid.rows[index];
    if (row.before_bar != 0 && row.before_bar + 1 < row.cells.size())
      refuse_at(text, row.cells[row.before_bar].begin, "in row {}, only one column may follow the bar",
                {index + 1});
  }
}

}  // namespace

void require_equal_rows(std::string_view text, const Grid& grid) {
  for (std::size_t index = 0; index < grid.rows.size(); ++index) {
    const Row& row = grid.rows[index];
    const std::size_t length = row.cells.size() - grid.first_column;
    const std::size_t expected = grid.rows[0].cells.size() - grid.first_column;
    if (length == expected) continue;
    refuse_at(
        text, length < expected ? row.span.end : row.cells[grid.first_column + expected].begin,
        "row {} {} column {}: its length is {}, but that of row 1 is {}",
        {index + 1, length < expected ? "lacks" : "has a", std::min(length, expected) + 1, length, expected});
  }
}

matrix::Matrix<Rational> read_entries(std::string_view text, const Grid& grid, bool augmented) {
  const std::size_t rows = grid.rows.size();
  const std::size_t columns = rows == 0 ? 0 : grid.rows[0].cells.size() - grid.first_column;
  matrix::require_dimensions({rows, augmented && columns > 0 ? columns - 1 : columns});
  for (const Row& row : grid.rows) require_nothing_left_out(text, row);
  require_equal_rows(text, grid);
  if (augmented) require_one_column_after_bars(text, grid);
  if (const auto& size = grid.stated_size; size && (size->rows != rows || size->columns != columns)) {
    refuse_at(text, size->position, "the size is given as {} x {}, but the entries are {} x {}",
              {size->rows, size->columns, rows, columns});
  }
  const CellReader reader(text, grid);
  matrix::Matrix<Rational> a(rows, columns);
  double bits = 0;
  for (std::size_t index = 0; index < rows * columns; ++index) {
    const std::size_t row = index / columns;
    const std::size_t column = index % columns;
    try {
      a(row, column) = reader.read(grid.rows[row], grid.first_column + column);
      if (grid.scale) a(row, column) *= *grid.scale;
      count_entry(a(row, column), bits);
    } catch (const Error& error) {
      throw Error(error.code(), message("row {}, column {}: {}", {row + 1, column + 1, error.what()}),
                  error.position());
    }
  }
  return a;
}

void count_entry(const Rational& entry, double& bits) {
  bits += static_cast<double>(entry.numerator().bit_length() + entry.denominator().bit_length());
  require_expression_bits(bits);
}

}  // namespace seminum::text
