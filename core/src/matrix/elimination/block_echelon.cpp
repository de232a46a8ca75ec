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
  rank = reduce_rows(0, block.rows, 0);
  if (rank < block.rows) determinant = 0;
}

}  // namespace seminum::matrix
