#pragma once

#include <span>
#include <string>
#include <string_view>

#include "seminum/rational/rational.hpp"

/// What printing polynomials, matrices and steps has in common.
namespace seminum::text {

/// `-3/4`, or `-\frac{3}{4}`.
std::string number_text(const Rational& value, bool latex);

struct RowStyle {
  const char* opening;
  const char* between_cells;
  const char* closing;
  const char* between_rows;
  /// Whether spaces make the cells of a column equally wide.
  bool padded;
};

/// Prints cells given row by row. The alignment has an `l` or an `r` for each column, and is not empty.
void append_rows(std::string& out, std::span<const std::string> cells, std::string_view alignment,
                 const RowStyle& style);

}  // namespace seminum::text
