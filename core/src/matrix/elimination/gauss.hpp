#pragma once

#include <memory>

#include "matrix/elimination/echelon.hpp"
#include "matrix/elimination/rows.hpp"

namespace seminum::matrix {

double elimination_cost(const CountingRing& ring, const Matrix<Integer>& a, bool is_counted);

/// Refuses an elimination modulo a long number that is past limits::long_modulus_work. Where the shape alone
/// does not clear it, the elimination is run modulo a word prime to count its operations, so that a sparse
/// matrix or one of low rank is admitted.
void rehearse_elimination(const Matrix<Integer>& a, const Integer& modulus, bool clears_above);

/// Gaussian elimination over the rationals or modulo any m. Where a column has no unit, Euclid's algorithm on
/// the rows leaves a single entry in it.
class Elimination {
 public:
  /// The ring must outlive this. One that `is_named` has the stricter limit on work.
  Elimination(const CountingRing& ring, const Operand& a, bool is_named, StepObserver observer);
  ~Elimination();
  Elimination(const Elimination&) = delete;
  Elimination& operator=(const Elimination&) = delete;

  // Call one of these, once.

  Rational determinant();
  /// Gauss-Jordan. Gives nothing if a pivot is not a unit.
  std::optional<Echelon> reduced_form(Wanted wanted);
  /// For [A | b], by back substitution.
  Solution<Rational> solve();

 private:
  /// With `is_saturated` the result is Howell's form: the rows below each pivot span all the combinations
  /// that are zero up to its column, so back substitution never meets a dead end.
  void eliminate(bool is_saturated);
  /// Brings a pivot to the top of the column if it has one, and returns whether that is a unit.
  bool raise_pivot(std::size_t top, std::size_t column);
  void clear_with(std::size_t source, std::size_t column, std::size_t first, std::size_t end);
  /// Completes the unknowns of the first `rows` pivots from the later ones, for a right side of b or of 0.
  void substitute(std::vector<Rational>& x, std::size_t rows, bool is_homogeneous) const;

  [[nodiscard]] Rational at(std::size_t row, std::size_t column) const;
  void swap(std::size_t first, std::size_t second);
  void report(Step::Kind kind, std::size_t row, std::size_t other, const Rational& factor = {}) const;
  void report_form(Step::Kind kind) const;

  const CountingRing& ring_;
  StepObserver observer_;
  std::size_t columns_;
  std::unique_ptr<Rows> rows_;
  /// Where in `rows_` each row is.
  Indices order_;
  Indices pivots_;
  bool is_negated_ = false;
  bool has_unit_pivots_ = true;
};

}  // namespace seminum::matrix
