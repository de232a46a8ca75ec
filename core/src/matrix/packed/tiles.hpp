#pragma once

#include <algorithm>

#include "matrix/packed/packed_matrix.hpp"
#include "seminum/base/observer.hpp"

namespace seminum::matrix {

/// Cuts c -= a b into products of tiles with at most this side, which bounds their scratch memory and the
/// length of their sums. Tiles of zeros are passed over.
inline void for_each_tile(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b, std::size_t side,
                          Observer<PackedBlock, PackedBlock, PackedBlock> subtract_product) {
  for (std::size_t row = 0; row < c.rows; row += side) {
    const std::size_t rows = std::min(side, c.rows - row);
    for (std::size_t inner = 0; inner < b.rows; inner += side) {
      const std::size_t depth = std::min(side, b.rows - inner);
      const PackedBlock left = a.row_range(row, rows).column_range(inner, depth);
      if (is_zero(left)) continue;
      for (std::size_t column = 0; column < c.columns; column += side) {
        const std::size_t columns = std::min(side, c.columns - column);
        const PackedBlock right = b.row_range(inner, depth).column_range(column, columns);
        if (!is_zero(right))
          subtract_product(c.row_range(row, rows).column_range(column, columns), left, right);
      }
    }
  }
}

}  // namespace seminum::matrix
