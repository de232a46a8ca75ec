#include "matrix/elimination/block_echelon.hpp"

#include <algorithm>

namespace seminum::matrix {
namespace {

[[gnu::noinline]] void swap_lines(double* first, double* second, std::size_t count, std::size_t step) {
  // The early exit keeps this rare loop from being unrolled and vectorised.
  for (; count > 0 && first != second; --count, first += step, second += step) std::swap(*first, *second);
}

}  // namespace

[[gnu::noinline]] std::size_t BlockEchelon::take_pivot(std::size_t row, std::size_t column) {
  double* entries = block_.row(row);
  const std::size_t width = block_.columns;
  // The leading entry in the original order.
  std::size_t leading = width;
  for (std::size_t index = column; index < width; ++index) {
    if (entries[index] == 0) continue;
    if (leading == width || columns[index] < columns[leading]) leading = index;
    if (index >= last_moved_) break;
  }
  if (leading == width) return 0;
  const std::uint32_t pivot = modulus_.canonical(entries[leading]);
  const std::optional<std::uint32_t> inverse = modulus_.word.try_inverse(pivot);
  is_complete = inverse.has_value();
  if (!inverse) return 0;
  determinant = modulus_.word.mul(determinant, leading == column ? pivot : modulus_.word.neg(pivot));
  swap_lines(block_.data + column, block_.data + leading, block_.rows, block_.stride);
  std::swap(columns[column], columns[leading]);
  last_moved_ = std::max(last_moved_, leading);
  scale(entries + column + 1, entries + column + 1, modulus_.balanced(*inverse), width - column - 1,
        modulus_);
  return 1;
}

void BlockEchelon::clear(const Block& targets, const Block& sources, std::size_t column) const {
  const std::size_t rest = column + sources.rows;
  subtract_product(targets.column_range(rest, block_.columns - rest),
                   targets.column_range(column, sources.rows),
                   sources.column_range(rest, block_.columns - rest), modulus_);
}

std::size_t BlockEchelon::reduce_rows(std::size_t first, std::size_t count, std::size_t column) {
  if (count == 0 || column == block_.columns || !is_complete) return 0;
  if (count == 1) return take_pivot(first, column);
  const std::size_t half = upper_half(count);
  const std::size_t upper = reduce_rows(first, half, column);
  if (!is_complete) return 0;
  clear(block_.row_range(first + half, count - half), block_.row_range(first, upper), column);
  const std::size_t lower = reduce_rows(first + half, count - half, column + upper);
  for (std::size_t index = 0; index < lower && upper < half; ++index) {
    swap_lines(block_.row(first + upper + index), block_.row(first + half + index), block_.columns, 1);
    std::swap(rows[first + upper + index], rows[first + half + index]);
  }
  clear(block_.row_range(first, upper), block_.row_range(first + upper, lower), column + upper);
  return upper + lower;
}

}  // namespace seminum::matrix
