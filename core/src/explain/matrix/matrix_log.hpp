#pragma once

#include "explain/matrix/notation.hpp"
#include "matrix/operand.hpp"
#include "matrix/step.hpp"
#include "seminum/matrix/determinant.hpp"
#include "seminum/matrix/solve.hpp"
#include "seminum/modular/congruence.hpp"

namespace seminum::explain::matrix {

/// Turns the reports of eliminations, determinants and liftings into tables and lines. Rows are numbered
/// from 1.
class MatrixLog {
 public:
  /// The first `unknowns` columns are headed x1, x2, ... and the next b; without any, c1, c2, ...
  explicit MatrixLog(const CountingRing& ring, std::size_t unknowns = 0);
  ~MatrixLog();
  MatrixLog(const MatrixLog&) = delete;
  MatrixLog& operator=(const MatrixLog&) = delete;

  /// A fresh ring that can divide, whose counts become those of the steps.
  [[nodiscard]] const CountingRing& field() const { return field_; }
  [[nodiscard]] RingLog& log() const { return log_; }

  void operator()(const seminum::matrix::Step& step) const;

  /// Before an algorithm that works on whole numbers, and not in the ring.
  void write_cleared(const seminum::matrix::Operand& operand);
  /// The last lines. The rows were multiplied by `denominator` in all.
  void write_determinant(const Rational& value, seminum::matrix::DetAlgorithm algorithm,
                         const Integer& denominator);
  void write_solution(const seminum::matrix::Solution<Rational>& solution);

  template <class Result>
  Explained<Result> finish(Result result) {
    if (is_counted_) log_.count(field_.counts());
    return log_.finish(std::move(result));
  }

 private:
  /// Adds a row of these cells and then the entries, to a new table unless the latest has this title.
  void add(const char* id, const char* title, std::initializer_list<const char*> columns,
           std::initializer_list<CellSource> cells, std::span<const Rational> entries = {}) const;
  void add_operation(const seminum::matrix::Step& step) const;
  void add_residue(std::size_t index, const Integer& prime, const Integer& residue) const;

  void keep_row(const seminum::matrix::Step& step) const;
  void write_operation(const seminum::matrix::Step& step) const;
  void write_subtraction(const seminum::matrix::Step& step) const;
  void write_cross_multiplication(const seminum::matrix::Step& step) const;
  void write_minor(const seminum::matrix::Step& step) const;
  void write_diagonal(const char* kind, const Rational& value) const;
  void write_back_substitution(const seminum::matrix::Solution<Rational>& solution);
  void write_substitution(const seminum::matrix::Solution<Rational>& solution, std::size_t row);

  CountingRing field_;
  std::size_t unknowns_;
  mutable RingLog log_;
  /// The matrix as it stands, for as long as lines are taken.
  mutable std::vector<Vector> rows_;
  /// What the lines call the matrix that is worked on.
  const char* whole_name_ = "A";
  mutable std::size_t swaps_ = 0;
  mutable std::size_t echelon_table_ = 0;
  mutable const char* title_ = nullptr;
  /// False once the work has been seen to go on modulo primes, and not in `field_`.
  mutable bool is_counted_ = true;
  mutable std::size_t table_ = 0;
  mutable std::size_t operations_ = 0;
  mutable Congruence joined_{0, 1};
};

}  // namespace seminum::explain::matrix
