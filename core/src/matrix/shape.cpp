#include "matrix/shape.hpp"

#include <algorithm>
#include <cstdint>

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::matrix {

std::string abbreviate(const Shape& shape) {
  return message("{} x {}", {shape.rows, shape.columns});
}

void detail::require_row_length(std::size_t row, std::size_t length, std::size_t expected) {
  if (length == expected) return;
  fail(ErrorCode::invalid_input, "row {} has {} {}, but row 1 has {}",
       {row + 1, length, length == 1 ? "entry" : "entries", expected});
}

std::size_t detail::entry_count(std::size_t rows, std::size_t columns) {
  constexpr std::size_t most = PTRDIFF_MAX;
  if (rows > most || columns > most / std::max<std::size_t>(rows, 1))
    fail(ErrorCode::limit_exceeded, "a {} matrix cannot fit in memory", {Shape(rows, columns)});
  return rows * columns;
}

void detail::require_entry_count(std::size_t rows, std::size_t columns, std::size_t count) {
  const std::size_t expected = entry_count(rows, columns);
  if (count == expected) return;
  fail(ErrorCode::invalid_input, "a {} matrix has {} entries, not {}",
       {Shape(rows, columns), expected, count});
}

void detail::require_position(std::size_t row, std::size_t column, std::size_t rows, std::size_t columns) {
  if (row < rows && column < columns) return;
  fail(ErrorCode::invalid_input, "a {} matrix has no entry ({}, {}), counting from 0",
       {Shape(rows, columns), row, column});
}

void require_dimensions(Shape shape, const char* pattern) {
  // A quotient, because the product could overflow.
  const std::size_t most_columns = shape.most_entries / std::max<std::size_t>(shape.rows, 1);
  if (shape.rows <= limits::matrix_entries && shape.columns <= most_columns) return;
  fail(ErrorCode::limit_exceeded, "{} more than the limit of {} entries",
       {message(pattern, {shape}), shape.most_entries});
}

void require_nullspace_fits(std::size_t most_rank, std::size_t unknowns, std::size_t most_entries) {
  require_dimensions({unknowns - std::min(most_rank, unknowns), unknowns, most_entries},
                     "the basis of the nullspace would be at least {}, which is");
}

void require_square(Shape a) {
  if (a.rows != a.columns) fail(ErrorCode::invalid_input, "A must be square, but is {}", {a});
  require_dimensions(a);
}

void require_same_shape(Shape a, Shape b) {
  if (a.rows == b.rows && a.columns == b.columns) return;
  fail(ErrorCode::invalid_input, "A is {} and B is {}, but they must have the same shape", {a, b});
}

void require_product_shapes(Shape a, Shape b) {
  if (a.columns != b.rows)
    fail(ErrorCode::invalid_input, "A is {} and B is {}, but B must have a row for each column of A", {a, b});
  require_dimensions(a);
  require_dimensions(b);
  require_dimensions({a.rows, b.columns, a.most_entries}, "the product would be {}, which is");
}

void require_right_side(Shape a, std::size_t entries) {
  if (a.rows != entries) {
    fail(ErrorCode::invalid_input, "A is {} and b is {}, but b must have an entry for each row of A",
         {a, Shape(entries, 1)});
  }
  require_dimensions(a);
}

}  // namespace seminum::matrix
