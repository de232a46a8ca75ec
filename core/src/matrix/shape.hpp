#pragma once

#include <string>

#include "seminum/base/limits.hpp"
#include "seminum/matrix/matrix.hpp"

namespace seminum::matrix {

struct Shape {
  template <class Entry>
  Shape(const Matrix<Entry>& a) : rows(a.rows()), columns(a.columns()) {}
  Shape(std::size_t row_count, std::size_t column_count, std::size_t limit = limits::matrix_entries)
      : rows(row_count), columns(column_count), most_entries(limit) {}

  std::size_t rows;
  std::size_t columns;
  /// Packed bits have a higher limit.
  std::size_t most_entries = limits::matrix_entries;
};

/// `2 x 3`.
std::string abbreviate(const Shape& shape);

/// Refuses more than its most entries. The pattern is given the shape, and begins the message.
void require_dimensions(Shape shape, const char* pattern = "a {} matrix has");
/// Refuses the basis of a nullspace that has too many entries even at this rank.
void require_nullspace_fits(std::size_t most_rank, std::size_t unknowns,
                            std::size_t most_entries = limits::matrix_entries);
void require_square(Shape a);
void require_same_shape(Shape a, Shape b);
void require_product_shapes(Shape a, Shape b);
void require_right_side(Shape a, std::size_t entries);

}  // namespace seminum::matrix
