#include "matrix/shape.hpp"
#include "seminum/base/limits.hpp"
#include "text/expression/evaluator.hpp"
#include "text/matrix/forms.hpp"

namespace seminum::text {
namespace {

/// In the order of their names in the banner.
enum class Field { integer, real, double_precision, pattern };
enum class Symmetry { general, symmetric, hermitian, skew };

/// The number that ends the text, with e for its exponent; empty if it is anything but a number of C or
/// Fortran. Fortran also writes D and Q, and leaves out the letter where it needs the room, as in 1.5-100.
std::string plain_spelling(std::string_view text, std::size_t at) {
  std::string number;
  Glyph glyph = glyph_at(text, at);
  const auto take = [&](const char* characters) {
    if (!is_one_of(glyph.code, characters)) return false;
    number += static_cast<char>(glyph.code);
    glyph = glyph_at(text, glyph.end);
    return true;
  };
  const auto take_digits = [&] {
    const std::size_t before = number.size();
    while (take("0123456789")) continue;
    return number.size() > before;
  };
  take("+-");
  const bool has_whole_part = take_digits();
  const bool has_point = take(".");
  if (!take_digits() && !has_whole_part) return {};
  if (glyph.code == 0) return number;
  if (take("eEdDqQ")) {
    number.pop_back();
  } else if (!has_point || !is_one_of(glyph.code, "+-")) {
    return {};
  }
  number += 'e';
  take("+-");
  return take_digits() && glyph.code == 0 ? number : "";
}

class MarketReader {
 public:
  MarketReader(std::string_view text, std::size_t at) : text_(text), at_(at) {}

  matrix::Matrix<Rational> read() {
    take_choice({"matrix"}, "matrix");
    const bool is_array = take_choice({"coordinate", "array"}, "coordinate or array") == 1;
    field_ =
        static_cast<Field>(take_choice({"integer", "real", "double", "pattern"}, "integer, real or pattern"));
    symmetry_ = static_cast<Symmetry>(take_choice({"general", "symmetric", "hermitian", "skew-symmetric"},
                                                  "general, symmetric or skew-symmetric"));
    const std::size_t rows = take_whole(0, limits::terms, "the number of rows", true);
    const std::size_t columns = take_whole(0, limits::terms, "the number of columns", false);
    matrix::require_dimensions({rows, columns});
    if (symmetry_ != Symmetry::general && rows != columns)
      refuse_at(text_, word_.begin, "a matrix with a symmetry must be square");
    a_ = matrix::Matrix<Rational>(rows, columns);
    if (is_array) {
      read_array();
    } else {
      read_coordinates();
    }
    skip_comments();
    if (at_ < text_.size()) refuse_at(text_, at_, "there are more entries than the line of sizes says");
    return std::move(a_);
  }

 private:
  /// Returns whether it passed the end of a line.
  bool skip_comments() {
    bool new_line = false;
    Glyph glyph = glyph_at(text_, at_);
    for (; is_space(glyph.code) || glyph.code == '%'; glyph = glyph_at(text_, glyph.end)) {
      if (glyph.code == '%') glyph = find_any(text_, {glyph.end, text_.size()}, "\n");
      new_line |= glyph.code == '\n';
    }
    at_ = glyph.begin;
    return new_line;
  }

  /// Takes the next word, and returns whether it starts a line.
  bool take_word(const char* role) {
    const bool new_line = skip_comments();
    Glyph glyph = glyph_at(text_, at_);
    while (glyph.code != 0 && !is_space(glyph.code)) glyph = glyph_at(text_, glyph.end);
    word_ = {at_, glyph.begin};
    if (word_.empty()) refuse_at(text_, at_, "the file ends where {} should be", {role});
    at_ = word_.end;
    return new_line;
  }

  [[noreturn]] void refuse_word(const char* expected) const {
    refuse_at(text_, word_.begin, "{} stands where {} should be",
              {Excerpt{text_, word_.begin, word_.end}, expected});
  }

  std::size_t take_choice(std::initializer_list<const char*> names, const char* expected) {
    take_word(expected);
    std::size_t index = 0;
    for (const char* name : names) {
      if (std::size_t end = word_.begin; skip_word(text_, end, name) && end == word_.end) return index;
      ++index;
    }
    refuse_word(expected);
  }

  /// Lines are checked too, so that a missing or a spare word cannot shift those after it.
  Rational take_number(const char* role, std::optional<bool> starts_line) {
    const bool new_line = take_word(role);
    if (starts_line && new_line != *starts_line)
      refuse_at(text_, word_.begin, new_line ? "the line before this lacks {}" : "this line is too long",
                {role});
    if (is_plain_integer(text_, word_.begin, word_.end))
      return evaluate_part(text_, word_.begin, word_.end, Dialect::number);
    const std::string number = plain_spelling(up_to(text_, word_), word_.begin);
    if (number.empty()) refuse_word(role);
    try {
      return evaluate_part(number, 0, number.size(), Dialect::number);
    } catch (const Error& error) {
      fail_at(error.code(), text_, word_.begin, "{} is past the limit on the size of a number",
              {Excerpt{text_, word_.begin, word_.end}});
    }
  }

  std::size_t take_whole(std::size_t least, std::size_t most, const char* role, bool starts_line) {
    const Rational number = take_number(role, starts_line);
    if (!number.is_integer() || !number.numerator().fits_uint64()) refuse_word(role);
    const std::uint64_t whole = number.numerator().to_uint64();
    if (whole < least || whole > most) {
      fail_at(least == 0 ? ErrorCode::limit_exceeded : ErrorCode::invalid_input, text_, word_.begin,
              "{} must be from {} to {}, but is {}", {role, least, most, whole});
    }
    return static_cast<std::size_t>(whole);
  }

  void take_entry(std::size_t row, std::size_t column, std::optional<bool> starts_line) {
    Rational& entry = a_(row, column);
    entry = field_ == Field::pattern && starts_line ? Rational(1) : take_number("a value", starts_line);
    if (field_ == Field::integer && !entry.is_integer()) refuse_word("an integer");
    count_entry(entry, bits_);
    if (symmetry_ == Symmetry::skew && row == column && !entry.is_zero())
      refuse_word("a zero of the diagonal");
    const std::size_t mirror_row = column;
    const std::size_t mirror_column = row;
    if (symmetry_ != Symmetry::general)
      a_(mirror_row, mirror_column) = symmetry_ == Symmetry::skew ? -entry : entry;
  }

  /// Column by column, and with a symmetry only the lower triangle.
  void read_array() {
    for (std::size_t column = 0; column < a_.columns(); ++column) {
      const std::size_t first = symmetry_ == Symmetry::skew ? column + 1 : column;
      for (std::size_t row = symmetry_ == Symmetry::general ? 0 : first; row < a_.rows(); ++row)
        take_entry(row, column, std::nullopt);
    }
  }

  void read_coordinates() {
    std::string given(a_.entries().size(), '\0');
    for (std::size_t left = take_whole(0, limits::terms, "the number of entries", false); left > 0; --left) {
      const std::size_t row = take_whole(1, a_.rows(), "a row", true) - 1;
      const std::size_t column = take_whole(1, a_.columns(), "a column", false) - 1;
      // Some programs add such entries up and others keep the last.
      char& mark = given[row * a_.columns() + column];
      if (mark != 0) refuse_at(text_, word_.begin, "row {}, column {} is given twice", {row + 1, column + 1});
      mark = 1;
      if (symmetry_ != Symmetry::general) given[column * a_.columns() + row] = 1;
      take_entry(row, column, false);
    }
  }

  std::string_view text_;
  std::size_t at_;
  Span word_;
  Field field_ = Field::real;
  Symmetry symmetry_ = Symmetry::general;
  double bits_ = 0;
  matrix::Matrix<Rational> a_;
};

}  // namespace

bool read_matrix_market(std::string_view text, matrix::Matrix<Rational>& a) {
  std::size_t at = visible_at(text, 0).begin;
  if (!skip_word(text, at, "%%matrixmarket") && !skip_word(text, at, "%matrixmarket")) {
    // As a comment it would let the sizes and the coordinates pass for rows.
    const std::size_t banner = find_word(text, 0, "%matrixmarket");
    if (banner == text.size()) return false;
    refuse_at(text, banner, "nothing may come before the banner of a Matrix Market file");
  }
  a = MarketReader(text, at).read();
  return true;
}

}  // namespace seminum::text
