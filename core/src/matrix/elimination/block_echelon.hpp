#pragma once

#include <vector>

#include "matrix/block.hpp"
#include "matrix/elimination/row_halving.hpp"

namespace seminum::matrix {

using Indices = std::vector<std::size_t>;

/// 0, 1, ..., count - 1.
Indices all_indices(std::size_t count);

/// Those below `count` that are not given, ascending.
Indices other_indices(std::span<const std::size_t> given, std::size_t count);

/// Block-recursive Gauss-Jordan elimination of balanced residues modulo a prime, in place. It halves the
/// rows, so that nearly all the work is in products of blocks: r^2 c - 2 r^3 / 3 multiplications for r
/// independent rows of c entries.
///
/// Afterwards rows and columns are permuted so that the pivots lead the diagonal. To their right stand the
/// other columns of the reduced form; the pivot columns and the rows below hold leftovers.
class BlockEchelon {
 public:
  BlockEchelon(const Block& block, const BlockModulus& modulus);

  /// Where the pivot columns were at the start, ascending.
  [[nodiscard]] Indices pivot_columns() const;

  /// For a regular square M, finds X with X M = B from the first columns of `right`. The leftovers are the
  /// multipliers of every step, and so the product form of the inverse.
  void solve(const Block& x, const Block& right) const;

  std::size_t rank = 0;
  /// For a square block.
  std::uint32_t determinant;
  /// Where each row and each column was at the start.
  Indices rows;
  Indices columns;

 private:
  template <class Steps>
  friend std::size_t reduce_by_halves(Steps& steps, std::size_t first, std::size_t count, std::size_t column);

  std::size_t reduce_rows();
  [[nodiscard]] bool is_exhausted(std::size_t column) const { return column == block_.columns; }
  static bool has_leftovers() { return false; }
  bool take_pivot(std::size_t row, std::size_t column);
  void clear(std::size_t first, std::size_t count, std::size_t source, std::size_t pivots,
             std::size_t column) const;
  void swap_rows(std::size_t first, std::size_t second);
  /// Multiplies x by the steps that reduced these rows, from the last to the first.
  void replay(const Block& x, std::size_t first, std::size_t count) const;

  Block block_;
  BlockModulus modulus_;
  /// The columns after this one have not moved.
  std::size_t last_moved_ = 0;
};

}  // namespace seminum::matrix
