#include "matrix/elimination/block_echelon.hpp"

#include <numeric>

namespace seminum::matrix {

Indices all_indices(std::size_t count) {
  Indices indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

Indices other_indices(std::span<const std::size_t> given, std::size_t count) {
  Indices others = all_indices(count);
  for (const std::size_t index : given) others[index] = count;
  std::erase(others, count);
  return others;
}

Indices BlockEchelon::pivot_columns() const {
  return other_indices(std::span(columns).subspan(rank), columns.size());
}

BlockEchelon::BlockEchelon(const Block& block, const BlockModulus& modulus)
    : determinant(modulus.word.reduce(1)),
      rows(all_indices(block.rows)),
      columns(all_indices(block.columns)),
      block_(block),
      modulus_(modulus) {
  rank = reduce_rows();
  if (rank < block.rows) determinant = 0;
}

void BlockEchelon::solve(const Block& x, const Block& right) const {
  for (std::size_t row = 0; row < x.rows; ++row)
    for (std::size_t column = 0; column < rank; ++column)
      x.row(row)[column] = right.row(row)[columns[column]];
  replay(x, 0, rank);
}

void BlockEchelon::replay(const Block& x, std::size_t first, std::size_t count) const {
  if (count == 1) {
    const std::uint32_t pivot = modulus_.canonical(block_.row(first)[first]);
    const double inverse = modulus_.balanced(modulus_.word.try_inverse(pivot).value_or(0));
    for (std::size_t row = 0; row < x.rows; ++row)
      scale(x.row(row) + first, x.row(row) + first, inverse, 1, modulus_);
    return;
  }
  const std::size_t half = upper_half(count);
  const std::size_t middle = first + half;
  const Block upper = x.column_range(first, half);
  const Block lower = x.column_range(middle, count - half);
  subtract_product(lower, upper, block_.row_range(first, half).column_range(middle, lower.columns), modulus_);
  replay(x, middle, lower.columns);
  subtract_product(upper, lower, block_.row_range(middle, lower.columns).column_range(first, half), modulus_);
  replay(x, first, half);
}

}  // namespace seminum::matrix
