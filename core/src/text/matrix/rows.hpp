#pragma once

#include <optional>
#include <vector>

#include "seminum/rational/rational.hpp"
#include "text/glyph.hpp"

/// Cutting text into lines, rows and cells, before any number is read.
namespace seminum::text {

struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;

  [[nodiscard]] bool empty() const { return begin == end; }
};

/// The text cut short at the end of the span.
std::string_view up_to(std::string_view text, Span span);
std::string copy_of(std::string_view text, Span span);
/// The cell with each run of digits as one 0, as far as a short pattern could match.
std::string pattern_of(std::string_view text, Span cell);
/// Without spaces at either end, nor any of these characters at the far end.
Span trimmed(std::string_view text, Span span, const char* trailing = "");
/// The first of these characters in the span; if there is none, a glyph with code 0 at its end.
Glyph find_any(std::string_view text, Span span, const char* characters);
/// Where the word, given in lower case, first occurs from an offset on, or the size of the text.
std::size_t find_word(std::string_view text, std::size_t at, const char* word);
/// Whether a line that starts with this character is a comment.
bool starts_comment(std::string_view text, const Glyph& first);
/// Takes a line without its line end, which does not count inside a quoted cell.
Span take_line(std::string_view text, std::size_t& at);
/// Takes the next line that is not blank, with its indent; at the end of the text, an empty span.
Span take_filled_line(std::string_view text, std::size_t& at);
/// Takes a line such as `A =` if it comes next, and otherwise gives an empty span.
Span take_assignment_line(std::string_view text, std::size_t& at);
/// Takes spaces and then up to nine digits, or stays.
bool take_count(std::string_view text, std::size_t& at, std::size_t& count);
/// If this bracket follows a letter and is closed on its line, the closing one; otherwise the glyph itself.
Glyph skip_arguments(std::string_view text, char32_t before, const Glyph& glyph);

/// The end of the value that starts the span, where spaces part values. As in MATLAB, `1 -2` is two values;
/// `1 - 2` is one if operators join.
std::size_t end_of_value(std::string_view text, Span span, bool operators_join);

/// Stands for spaces that part cells, except around an operator.
inline constexpr char32_t spaces_between_expressions = 1;

struct Row {
  Span span;
  /// A character, ' ' for any run of spaces and tabs, or spaces_between_expressions.
  char32_t delimiter = ' ';
  /// Trimmed, and without their quotes.
  std::vector<Span> cells{};
  /// Empty, or for each cell what is drawn under it as a denominator, which may be nothing.
  std::vector<Span> denominators{};
  /// The cells before the bar of an augmented matrix, or 0.
  std::size_t before_bar = 0;
};

/// The size that a title, a footer or a call gives, which the entries must bear out.
struct StatedSize {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::size_t position = 0;
};

/// A matrix whose entries are still text.
struct Grid {
  std::vector<Row> rows;
  /// Columns before this one hold labels or nothing.
  std::size_t first_column = 0;
  /// Whether a spreadsheet may have written it, so that a cell may be a date.
  bool is_table = false;
  /// Whether a title was taken away before the rows were cut.
  bool has_title = false;
  /// Whether the first column is known to hold labels.
  bool has_index = false;
  /// Julia and R print the zeros of a sparse matrix as dots.
  bool dots_are_zeros = false;
  /// A factor of every entry.
  std::optional<Rational> scale;
  std::optional<StatedSize> stated_size;
  std::vector<std::string> skipped;
};

/// Delimiters at the end of the row are dropped.
Row split_row(std::string_view text, Span span, char32_t delimiter);
/// Splits a row and adds it to the grid, within the limits.
void add_row(Grid& grid, std::string_view text, Span span, char32_t delimiter);
void add_row(Grid& grid, std::string_view text, Row row);
/// Where the cells of a row stand on its line, in characters.
std::vector<Span> places_of(std::string_view text, const Row& row);
void add_skipped(std::vector<std::string>& skipped, std::string_view text, Span span);
bool is_quoted(std::string_view text, Span cell);

}  // namespace seminum::text
