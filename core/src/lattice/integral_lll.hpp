#pragma once

#include "lattice/lattice.hpp"

namespace seminum {

/// De Weger's integral LLL, with Pohst's treatment of dependent rows. The Gram-Schmidt data are integers, so
/// nothing is ever rounded. On rows that are reduced already it is the exact check of that.
class IntegralLll {
 public:
  /// Reduces the rows.
  IntegralLll(LatticeRows& rows, Watch& watch, const Rational& delta, const LatticeObserver& observer);

  /// The Gram determinant of the first `count` rows.
  [[nodiscard]] const Integer& volume(std::size_t count) const {
    return count == 0 ? one_ : scaled_[count - 1][count - 1];
  }
  /// The Gram-Schmidt coefficient of a row on an earlier one, times volume(earlier + 1).
  [[nodiscard]] const Integer& coefficient(std::size_t row, std::size_t earlier) const {
    return scaled_[row][earlier];
  }

 private:
  void orthogonalize(std::size_t row, Watch& watch);
  void size_reduce(std::size_t row, std::size_t by, const LatticeObserver& observer);
  void swap_with_previous(std::size_t row, Integer swapped_volume);

  LatticeRows& rows_;
  Integer one_ = 1;
  /// The coefficients of each row, and then the volume up to it.
  LatticeRows scaled_;
  /// The rows that have these. Only the last of them may depend on the others.
  std::size_t known_ = 0;
};

/// lll_reduce, which also gives the Gram-Schmidt data that its check has found.
IntegralLll lll_reduce_with_data(LatticeRows& rows, Watch& watch, const Rational& delta = Rational(99, 100),
                                 const LatticeObserver& observer = {});

/// The whole number nearest to a quotient with a positive divisor. Halves go up.
Integer nearest_quotient(const Integer& dividend, const Integer& divisor);

}  // namespace seminum
