#include "explain/step_log.hpp"
#include "matrix/lattice_basis.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/matrix.hpp"

namespace seminum::explain::matrix {
namespace {

/// Follows the steps on a copy of the rows, which are numbered from 1.
class LatticeLog {
 public:
  LatticeLog(StepLog& log, const seminum::matrix::Matrix<Integer>& a)
      : log_(log), rows_(seminum::matrix::lattice_rows(a)) {
    log.table("Size reductions and swaps", {"step", "kind", "operation", "row", "using", "multiple"});
    log.table("The basis after each step", {"step", "row"});
    for (std::size_t column = 0; column < a.columns(); ++column) log.column(message("c{}", {column + 1}));
    log.count("sizeReductions", 0);
    log.count("swaps", 0);
    add_basis();
  }

  void add(const LatticeStep& step) {
    const bool reduces = step.kind == LatticeStep::Kind::size_reduce;
    const bool swaps = step.kind == LatticeStep::Kind::swap;
    log_.count("sizeReductions", reduces ? 1 : 0);
    log_.count("swaps", swaps ? 1 : 0);
    if (++steps_ > limits::step_rows) return log_.truncate();

    const std::size_t row = step.row + 1;
    const std::size_t other = step.other + 1;
    std::string operation;
    if (reduces) {
      Integer* target = rows_[step.row].data();
      for (const Integer& entry : rows_[step.other]) *target++ -= step.multiple * entry;
      const Integer size = abs(step.multiple);
      operation = message("b{} := b{} {} {}b{}", {row, row, step.multiple.is_negative() ? "+" : "-",
                                                  size == 1 ? "" : message("{} ", {size}), other});
    } else if (swaps) {
      rows_[step.row].swap(rows_[step.other]);
      operation = message("swap b{} and b{}", {other, row});
    } else {
      rows_.erase(rows_.begin() + static_cast<std::ptrdiff_t>(step.row));
      operation = message("leave out b{} = 0", {row});
    }
    const char* const kinds[] = {"reduce", "swap", "drop"};
    const CellSource cells[] = {steps_, kinds[static_cast<std::size_t>(step.kind)],          operation, row,
                                other,  reduces ? CellSource(step.multiple) : CellSource("")};
    log_.row(0, cells);
    add_basis();
  }

 private:
  /// All of it or none, as far as the limit on rows goes.
  void add_basis() {
    listed_ += rows_.size();
    if (listed_ > limits::step_rows) return log_.truncate();
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      std::vector<CellSource> cells{steps_, row + 1};
      for (const Integer& entry : rows_[row]) cells.emplace_back(entry);
      log_.row(1, cells);
    }
  }

  StepLog& log_;
  LatticeRows rows_;
  std::size_t steps_ = 0;
  std::size_t listed_ = 0;
};

}  // namespace

Explained<seminum::matrix::Matrix<Integer>> lll(const seminum::matrix::Matrix<Integer>& a,
                                                const Rational& delta, const WorkOptions& options) {
  if (a.columns() > limits::step_columns) {
    fail(ErrorCode::limit_exceeded, "steps are given for up to {} columns, but there are {}",
         {limits::step_columns, a.columns()});
  }
  for (const Integer& entry : a.entries()) require_explainable(entry);
  StepLog log;
  LatticeLog steps(log, a);
  return log.finish(
      seminum::matrix::lll_observed(a, delta, options, [&](const LatticeStep& step) { steps.add(step); }));
}

}  // namespace seminum::explain::matrix
