#include "matrix/elimination/block_echelon.hpp"

#include <algorithm>

namespace seminum::matrix {
namespace {

[[gnu::noinline]] void swap_lines(double* first, double* second, std::size_t count, std::size_t step) {
  // The early exit keeps this rare loop from being unrolled and vectorised.
  for (; count > 0 && first != second; --count, first += step, second += step) std::swap(*first, *second);
}

}  // namespace

[[gnu::noinline]] bool BlockEchelon::take_pivot(std::size_t row, std::size_t column) {
  double* entries = block_.row(row);
  const std::size_t width = block_.columns;
  // The leading entry in the original order.
  std::size_t leading = width;
  for (std::size_t index = column; index < width; ++index) {
    if (entries[index] == 0) continue;
    if (leading == width || columns[index] < columns[leading]) leading = index;
    if (index >= last_moved_) break;
  }
  if (leading == width) return false;
  const std::uint32_t pivot = modulus_.canonical(entries[leading]);
  const std::uint32_t inverse = modulus_.word.try_inverse(pivot).value_or(0);
  determinant = modulus_.word.mul(determinant, leading == column ? pivot : modulus_.word.neg(pivot));
  swap_lines(block_.data + column, block_.data + leading, block_.rows, block_.stride);
  std::swap(columns[column], columns[leading]);
  last_moved_ = std::max(last_moved_, leading);
  scale(entries + column + 1, entries + column + 1, modulus_.balanced(inverse), width - column - 1, modulus_);
  return true;
}

[[gnu::noinline]] void BlockEchelon::clear(std::size_t first, std::size_t count, std::size_t source,
                                           std::size_t pivots, std::size_t column) const {
  const std::size_t rest = column + pivots;
  const Block targets = block_.row_range(first, count);
  subtract_product(targets.column_range(rest, block_.columns - rest), targets.column_range(column, pivots),
                   block_.row_range(source, pivots).column_range(rest, block_.columns - rest), modulus_);
}

void BlockEchelon::swap_rows(std::size_t first, std::size_t second) {
  swap_lines(block_.row(first), block_.row(second), block_.columns, 1);
  std::swap(rows[first], rows[second]);
}

std::size_t BlockEchelon::reduce_rows() {
  return reduce_by_halves(*this, 0, block_.rows, 0);
}

}  // namespace seminum::matrix
