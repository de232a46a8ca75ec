#pragma once

#include <cstddef>

namespace seminum::matrix {

/// Halves are whole tiles of the product kernel where they can be.
constexpr std::size_t upper_half(std::size_t count) {
  return count > 4 ? (count + 4) / 8 * 4 : count / 2;
}

/// The recursion of block Gauss-Jordan elimination, on `count` rows from `first` that have been cleared of
/// the pivots before `column`. Returns how many more they hold, and leaves those rows first. `Steps` has:
///
/// - `take_pivot(row, column)`, which brings a pivot of the row to that column as a 1, or says there is none;
/// - `clear(first, count, source, pivots, column)`, which clears from those rows the pivots that the rows
///   from `source` have from `column` on;
/// - `swap_rows(first, second)`; `is_exhausted(column)`, for the end of the rows; and `has_leftovers()`, for
///   whether a row without a pivot may be other than zero.
template <class Steps>
std::size_t reduce_by_halves(Steps& steps, std::size_t first, std::size_t count, std::size_t column) {
  if (count == 0 || steps.is_exhausted(column)) return 0;
  if (count == 1) return steps.take_pivot(first, column) ? 1 : 0;
  const std::size_t half = upper_half(count);
  const std::size_t upper = reduce_by_halves(steps, first, half, column);
  steps.clear(first + half, count - half, first, upper, column);
  const std::size_t lower = reduce_by_halves(steps, first + half, count - half, column + upper);
  steps.clear(first, steps.has_leftovers() ? half : upper, first + half, lower, column + upper);
  for (std::size_t index = 0; index < lower && upper < half; ++index)
    steps.swap_rows(first + upper + index, first + half + index);
  return upper + lower;
}

}  // namespace seminum::matrix
