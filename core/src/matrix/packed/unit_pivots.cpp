#include <algorithm>

#include "base/heartbeat.hpp"
#include "matrix/elimination/row_halving.hpp"
#include "matrix/packed/packed_ring.hpp"

namespace seminum::matrix {
namespace {

/// Whether sorting takes an odd number of swaps.
bool is_odd_permutation(Indices order) {
  bool is_odd = false;
  for (std::size_t place = 0; place < order.size(); ++place)
    for (; order[place] != place; is_odd = !is_odd) std::swap(order[place], order[order[place]]);
  return is_odd;
}

/// The steps of `reduce_by_halves` on packed residues. The pivot of a row is its first unit, so modulo a
/// composite number too only a few rows of most matrices are left without one.
class UnitPivots {
 public:
  UnitPivots(const LimbRing& ring, const PackedBlock& a)
      : ring_(ring),
        a_(a),
        scalars_(2, 1, a.width),
        rows_(all_indices(a.rows)),
        columns_(all_indices(a.columns)),
        places_(columns_) {
    *scalars_.at(product_row) = 1;
  }

  [[nodiscard]] bool is_exhausted(std::size_t column) const { return column == a_.columns; }
  [[nodiscard]] bool has_leftovers() const { return has_leftovers_; }

  bool take_pivot(std::size_t row, std::size_t column) {
    heartbeat(a_.columns);
    if (are_zeros(a_.at(row, column), (a_.columns - column) * a_.width)) return false;
    for (const std::size_t place : places_) {
      const Limb* entry = a_.at(row, place);
      if (place < column || are_zeros(entry, a_.width)) continue;
      if (!ring_.invert(scalars_.at(inverse_row), entry)) {
        has_leftovers_ = true;
        continue;
      }
      ring_.scale(scalars_.row_range(product_row, 1), entry);
      swap_columns(column, place);
      ring_.scale(tail_of(row, 1, column + 1), scalars_.at(inverse_row));
      return true;
    }
    return false;
  }

  void clear(std::size_t first, std::size_t count, std::size_t source, std::size_t pivots,
             std::size_t column) const {
    const PackedBlock targets = a_.row_range(first, count);
    const PackedBlock sources = tail_of(source, pivots, column + pivots);
    ring_.subtract_product(targets.column_range(column + pivots, sources.columns),
                           targets.column_range(column, pivots), sources);
  }

  void swap_rows(std::size_t first, std::size_t second) {
    swap_limbs(a_.at(first), a_.at(second), a_.row_limbs());
    std::swap(rows_[first], rows_[second]);
  }

  /// Puts the columns back and the pivots in order, in place of the matrix.
  Reduction finish(PackedMatrix& a, std::size_t rank, Wanted wanted) const {
    Reduction reduction{other_indices(std::span(columns_).subspan(rank), a.columns)};
    // Where each row of the result is now.
    Indices sources = all_indices(a.rows);
    for (std::size_t row = 0; row < rank; ++row) sources[row] = places_[reduction.pivots[row]];
    if (a.rows == a.columns) {
      // Row i of the result was at rows_[sources[i]], and the pivots pass the free columns before them.
      Indices origins = sources;
      std::size_t passes = 0;
      for (std::size_t row = 0; row < a.rows; ++row) {
        origins[row] = rows_[sources[row]];
        if (row < rank) passes += reduction.pivots[row] - row;
      }
      reduction.factor = scalars_.get(product_row, 0);
      if (is_odd_permutation(std::move(origins)) != (passes % 2 == 1))
        reduction.factor = ring_.modulus() - reduction.factor;
    }
    if (wanted == Wanted::rank && !has_leftovers_) return reduction;
    PackedMatrix result(a.rows, a.columns, a.width);
    for (std::size_t row = 0; row < a.rows; ++row) {
      for (std::size_t place = rank; place < a.columns; ++place)
        copy_entries({result, row, columns_[place]}, {a, sources[row], place}, 1);
      const std::size_t leading = row < rank ? reduction.pivots[row] : a.columns;
      if (has_leftovers_ && !are_zeros(result.at(row), leading * a.width)) reduction.is_echelon = false;
      if (row < rank) *result.at(row, leading) = 1;
    }
    a = std::move(result);
    return reduction;
  }

 private:
  /// The rows of `scalars_`: the product of the pivots, and the inverse of the latest.
  static constexpr std::size_t product_row = 0;
  static constexpr std::size_t inverse_row = 1;

  /// These rows from this column to their last entry, which comes early in a band and in [A | I].
  [[nodiscard]] PackedBlock tail_of(std::size_t first, std::size_t count, std::size_t column) const {
    return trimmed(a_.row_range(first, count).column_range(column, a_.columns - column));
  }

  void swap_columns(std::size_t first, std::size_t second) {
    if (first == second) return;
    for (std::size_t row = 0; row < a_.rows; ++row)
      swap_limbs(a_.at(row, first), a_.at(row, second), a_.width);
    std::swap(columns_[first], columns_[second]);
    std::swap(places_[columns_[first]], places_[columns_[second]]);
  }

  const LimbRing& ring_;
  PackedBlock a_;
  PackedMatrix scalars_;
  /// Where each row and each column was at the start, and where each column of the start is now.
  Indices rows_;
  Indices columns_;
  Indices places_;
  bool has_leftovers_ = false;
};

}  // namespace

Reduction LimbRing::reduce(PackedMatrix& a, Wanted wanted) const {
  UnitPivots steps(*this, a);
  return steps.finish(a, reduce_by_halves(steps, 0, a.rows, 0), wanted);
}

}  // namespace seminum::matrix
