#pragma once

#include "lattice/digit_row.hpp"
#include "lattice/lattice.hpp"

namespace seminum {

/// LLL on exact rows, steered by a QR factorization in doubles with an exponent for each row (after Schnorr
/// and Euchner, and the H-LLL of Morel, Stehlé and Villard). A swap is a Givens rotation, and a row is
/// factored afresh only when its estimated error has grown. Rounding can leave the rows less than reduced,
/// but never changes their lattice.
class FloatLll {
 public:
  /// There is at least one row.
  explicit FloatLll(const LatticeRows& rows);
  FloatLll(const FloatLll&) = delete;
  FloatLll& operator=(const FloatLll&) = delete;
  ~FloatLll();

  /// Tries again with more precision if it must. False if doubles have too little for these rows.
  bool reduce(double delta, Watch& watch, const LatticeObserver& observer);
  /// After `reduce`, leaves out the last rows whose Gram-Schmidt vectors are well above the bound. False,
  /// with none left out, if the proof of that fails.
  bool remove_long_rows(double squared_bound, Watch& watch);
  /// Overwrites the rows that this was made from.
  void copy_to(LatticeRows& rows) const;

 private:
  struct Row {
    DigitRow exact;
    /// The row of R, over the radix to the exponent. It is zero past the diagonal.
    std::vector<double> coordinates;
    int exponent = 0;
    /// The coordinates are those of a row that is off by about 2^-53 times the root of this.
    double squared_error = 0;
  };

  bool reduce_within(double error_ratio, double delta, Watch& watch, const LatticeObserver& observer);
  void orthogonalize(std::size_t index);
  bool size_reduce(Row& row, std::size_t index, const LatticeObserver& observer);
  void swap_with_previous(std::size_t index);
  [[nodiscard]] double* direction(std::size_t index) { return &directions_[index * width_]; }

  std::vector<Row> rows_;
  /// The rows that have not been left out, and those of them that have coordinates.
  std::size_t count_;
  std::size_t known_ = 0;
  std::size_t columns_;
  std::size_t width_;
  /// The rows of Q: orthonormal, but zero for a row that seems to depend on those before it.
  std::vector<double> directions_;
  /// Done since the Watch was last told.
  std::size_t work_ = 0;
};

}  // namespace seminum
