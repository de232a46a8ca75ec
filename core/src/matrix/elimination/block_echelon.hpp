#pragma once

#include <vector>

#include "matrix/block.hpp"

namespace seminum::matrix {

using Indices = std::vector<std::size_t>;

/// 0, 1, ..., count - 1.
Indices all_indices(std::size_t count);

/// Those below `count` that are not given, ascending.
Indices other_indices(std::span<const std::size_t> given, std::size_t count);

/// Block-recursive Gauss-Jordan elimination of balanced residues, in place. It halves the rows, so that
/// nearly all the work is in products of blocks: r^2 c - 2 r^3 / 3 multiplications for r independent rows of
/// c entries.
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

  /// False if it met a leading entry that is not a unit, and gave up. That needs a composite modulus.
  bool is_complete = true;
  std::size_t rank = 0;
  /// For a square block.
  std::uint32_t determinant;
  /// Where each row and each column was at the start.
  Indices rows;
  Indices columns;

 private:
  /// These rows have been cleared of the pivots before `column`. Returns how many more they hold, and leaves
  /// those rows first.
  std::size_t reduce_rows(std::size_t first, std::size_t count, std::size_t column);
  /// Halves are whole tiles where they can be.
  static std::size_t upper_half(std::size_t count) { return count > 4 ? (count + 4) / 8 * 4 : count / 2; }
  /// Multiplies x by the steps that reduced these rows, from the last to the first.
  void replay(const Block& x, std::size_t first, std::size_t count) const;
  std::size_t take_pivot(std::size_t row, std::size_t column);
  /// Clears from the targets the pivots that `sources` has from `column` on.
  void clear(const Block& targets, const Block& sources, std::size_t column) const;

  Block block_;
  BlockModulus modulus_;
  /// The columns after this one have not moved.
  std::size_t last_moved_ = 0;
};

}  // namespace seminum::matrix
