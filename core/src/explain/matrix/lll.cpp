#include "explain/matrix/notation.hpp"
#include "lattice/integral_lll.hpp"
#include "matrix/lattice_basis.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/matrix.hpp"

namespace seminum::explain::matrix {
namespace {

/// Follows the steps on a copy of the rows, which are numbered from 1.
class LatticeLog {
 public:
  LatticeLog(RingLog& log, const seminum::matrix::Matrix<Integer>& a, const Rational& delta)
      : log_(log), delta_(delta), rows_(seminum::matrix::lattice_rows(a)) {
    log.table("operations", "Size reductions and swaps",
              {"step", "kind", "operation", "row", "using", "multiple"});
    log.table("bases", "The basis after each step", {"step", "row"});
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
    if (++steps_ > limits::step_rows) {
      // One more line makes the log note that they end early.
      log_.line("swap", "...", {}, "and so on");
      return log_.truncate();
    }

    const std::size_t row = step.row + 1;
    const std::size_t other = step.other + 1;
    const Vector before = as_fractions(rows_[step.row]);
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
    if (log_.takes_lines()) write(step, before);
    add_basis();
  }

 private:
  void write(const LatticeStep& step, const Vector& before) {
    const std::string name = indexed('b', step.row);
    if (step.kind == LatticeStep::Kind::drop)
      return log_.line("drop", "{} = {}", {name, vector_text(before)},
                       "it depended on the others, and is left out");
    const IntegralLll* data = step.data;
    const Rational mu = data == nullptr
                            ? Rational()
                            : Rational(data->coefficient(step.row, step.other), data->volume(step.other + 1));
    const std::string other = indexed('b', step.other);
    if (step.kind == LatticeStep::Kind::size_reduce) {
      if (data != nullptr) {
        log_.line(
            "round", "{} = {} ~= {?}",
            {indexed("mu", step.row, step.other), mu + step.multiple, step.multiple},
            message("the Gram-Schmidt coefficient of vector {} on vector {}, and the nearest whole number",
                    {step.row + 1, step.other + 1}));
      }
      return log_.subtraction("reduce", 'b', step.row, step.other, step.multiple, before,
                              as_fractions(rows_[step.other]), as_fractions(rows_[step.row]),
                              "size reduction");
    }
    if (data == nullptr) return log_.line("swap", "{} <-> {}", {other, name}, "the Lovasz condition fails");
    log_.line("swap", "{} < ({} - {}^2) * {} => {} <-> {}",
              {Rational(data->volume(step.row + 1), data->volume(step.row)), delta_, mu,
               Rational(data->volume(step.row), data->volume(step.other)), other, name},
              "the squared lengths of their Gram-Schmidt vectors fail the Lovasz condition");
  }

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

  RingLog& log_;
  const Rational& delta_;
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
  RingLog log;
  LatticeLog steps(log, a, delta);
  seminum::matrix::Matrix<Integer> basis =
      seminum::matrix::lll_observed(a, delta, options, [&](const LatticeStep& step) { steps.add(step); });
  log.leave_row();
  log.line("conclude", "B = {}", {matrix_text(basis)},
           "no size reduction or swap is left: the rows are a reduced basis");
  return log.finish(std::move(basis));
}

}  // namespace seminum::explain::matrix
