#include "seminum/text/matrix.hpp"
#include "text/layout.hpp"

namespace seminum::matrix {
namespace {

/// In the order of Style.
constexpr text::RowStyle row_styles[] = {
    {"", "  ", "", "\n", true},
    {"", ",", "", "\n", false},
    {"", " & ", "", " \\\\\n", false},
};

/// Rows without entries leave no trace in any style, so they are written as lists.
std::string format_without_entries(std::size_t rows) {
  std::string out = "[";
  for (std::size_t row = 0; row < rows; ++row) out += row == 0 ? "[]" : ", []";
  return out += ']';
}

}  // namespace

std::string format(const Matrix<Rational>& a, Style style) {
  if (a.entries().empty()) return format_without_entries(a.rows());
  const bool latex = style == Style::latex;
  std::vector<std::string> cells(a.entries().size());
  for (std::size_t index = 0; index < cells.size(); ++index)
    cells[index] = text::number_text(a.entries()[index], latex);
  std::string out = latex ? "\\begin{bmatrix}\n" : "";
  text::append_rows(out, cells, std::string(a.columns(), 'r'), row_styles[static_cast<std::size_t>(style)]);
  if (latex) out += "\n\\end{bmatrix}";
  return out;
}

std::string format(const Matrix<Integer>& a, Style style) {
  return format(to_rationals(a), style);
}

}  // namespace seminum::matrix
