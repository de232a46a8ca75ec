#pragma once

#include "explain/step_log.hpp"
#include "matrix/step.hpp"
#include "seminum/modular/congruence.hpp"

namespace seminum::explain {

/// Turns the reports of eliminations, determinants and liftings into tables. Rows are numbered from 1.
class MatrixLog {
 public:
  /// The first `unknowns` columns are headed x1, x2, ... and the next b; without any, c1, c2, ...
  explicit MatrixLog(const CountingRing& ring, std::size_t unknowns = 0);
  ~MatrixLog();
  MatrixLog(const MatrixLog&) = delete;
  MatrixLog& operator=(const MatrixLog&) = delete;

  /// A fresh ring that can divide, whose counts become those of the steps.
  [[nodiscard]] const CountingRing& field() const { return field_; }
  [[nodiscard]] StepLog& log() const { return log_; }

  void operator()(const seminum::matrix::Step& step) const;

  template <class Result>
  Explained<Result> finish(Result result) {
    if (is_counted_) log_.count(field_.counts());
    return log_.finish(std::move(result));
  }

 private:
  /// Adds a row of these cells and then the entries, to a new table unless the latest has this title.
  void add(const char* title, std::initializer_list<const char*> columns,
           std::initializer_list<CellSource> cells, std::span<const Rational> entries = {}) const;
  void add_operation(const seminum::matrix::Step& step) const;
  void add_residue(std::size_t index, const Integer& prime, const Integer& residue) const;

  CountingRing field_;
  std::size_t unknowns_;
  mutable StepLog log_;
  mutable const char* title_ = nullptr;
  /// False once the work has been seen to go on modulo primes, and not in `field_`.
  mutable bool is_counted_ = true;
  mutable std::size_t table_ = 0;
  mutable std::size_t operations_ = 0;
  mutable Congruence joined_{0, 1};
};

}  // namespace seminum::explain
