#include "explain/matrix/notation.hpp"
#include "matrix/determinant/hadamard.hpp"
#include "matrix/normal_forms/unimodular.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/matrix.hpp"

namespace seminum::explain::matrix {
namespace {

using seminum::matrix::UnimodularStep;
using WholeMatrix = seminum::matrix::Matrix<Integer>;

Vector line_of(const WholeMatrix& a, bool is_column, std::size_t line) {
  Vector entries(is_column ? a.rows() : a.columns());
  for (std::size_t place = 0; place < entries.size(); ++place)
    entries[place] = is_column ? a(place, line) : a(line, place);
  return entries;
}

class UnimodularLog {
 public:
  explicit UnimodularLog(const WholeMatrix& a) {
    if (std::max(a.rows(), a.columns()) > limits::explained_form_side ||
        seminum::matrix::hadamard_bits(a) > limits::explained_form_bits) {
      fail(ErrorCode::limit_exceeded,
           "steps are given for up to {} rows and columns, with minors of up to {} bits",
           {limits::explained_form_side, limits::explained_form_bits});
    }
    log.table("operations", "Row and column operations", {"step", "kind", "on", "line", "using", "multiple"});
    log.table("matrices", "The matrix after each step", {"step", "row"});
    for (std::size_t column = 0; column < a.columns(); ++column) log.column(message("c{}", {column + 1}));
    log.count("rowOperations", 0);
    log.count("columnOperations", 0);
    list(a);
  }

  void add(const UnimodularStep& step) {
    log.count(step.is_on_columns ? "columnOperations" : "rowOperations");
    if (++steps_ > limits::step_rows) {
      // One more line makes the log note that they end early.
      log.line("swap", "...", {}, "and so on");
      return log.truncate();
    }
    const bool subtracts = step.kind == UnimodularStep::Kind::subtract;
    const char* const kinds[] = {"swap", "subtract", "negate"};
    const CellSource cells[] = {steps_,
                                kinds[static_cast<std::size_t>(step.kind)],
                                step.is_on_columns ? "column" : "row",
                                step.line + 1,
                                step.other + 1,
                                subtracts ? CellSource(step.multiple) : CellSource("")};
    log.row(0, cells);
    WholeMatrix after = step.state.current();
    write(step, after);
    list(std::move(after));
  }

  RingLog log;

 private:
  void write(const UnimodularStep& step, const WholeMatrix& after) {
    const char letter = step.is_on_columns ? 'C' : 'R';
    const std::string name = indexed(letter, step.line);
    const bool divides = step.aim == UnimodularStep::Aim::divisibility;
    if (step.kind == UnimodularStep::Kind::swap) {
      return log.line(
          "swap", "{} <-> {}",
          {indexed(letter, std::min(step.line, step.other)),
           indexed(letter, std::max(step.line, step.other))},
          divides ? "a divisor goes before its multiple" : "the earlier or smaller leading entry goes first");
    }
    const Vector result = line_of(after, step.is_on_columns, step.line);
    const bool is_in_transform = step.place >= result.size();
    if (step.kind == UnimodularStep::Kind::negate) {
      return log.line("negate", "{} <- -{} = {?}", {name, name, vector_text(result)},
                      is_in_transform ? "only the transform changes its sign" : "a pivot must be positive");
    }
    const Vector before = line_of(latest_, step.is_on_columns, step.line);
    const Vector used = line_of(latest_, step.is_on_columns, step.other);
    const bool reduces = step.aim == UnimodularStep::Aim::reduce;
    std::string note = "this changes only the transform, and keeps its entries small";
    if (divides) {
      note = message("{} does not divide {}, so bring them together to find their gcd",
                     {before[step.line], used[step.other]});
    } else if (!is_in_transform) {
      note = message(reduces ? "reduces {} modulo the pivot {}" : "leaves the remainder of {} divided by {}",
                     {before[step.place], used[step.place]});
    }
    log.subtraction(divides   ? "divisibility"
                    : reduces ? "reduce"
                              : "euclid",
                    letter, step.line, step.other, step.multiple, before, used, result, note);
  }

  /// All of it or none, as far as the limit on rows goes.
  void list(WholeMatrix a) {
    latest_ = std::move(a);
    if ((steps_ + 1) * latest_.rows() > limits::step_rows) return log.truncate();
    for (std::size_t row = 0; row < latest_.rows(); ++row) {
      std::vector<CellSource> cells{steps_, row + 1};
      for (const Integer& entry : latest_.row(row)) cells.emplace_back(entry);
      log.row(1, cells);
    }
  }

  WholeMatrix latest_;
  std::size_t steps_ = 0;
};

}  // namespace

Explained<seminum::matrix::HermiteForm> hermite(const WholeMatrix& a) {
  UnimodularLog steps(a);
  const auto observe = [&](const UnimodularStep& step) { steps.add(step); };
  seminum::matrix::HermiteForm form = seminum::matrix::UnimodularReduction(a, false, observe).hermite();
  steps.log.leave_row();
  steps.log.line("conclude", "H = {} * A = {}", {matrix_text(form.u), matrix_text(form.h)},
                 "the same operations turn the identity into U, and U A = H");
  return steps.log.finish(std::move(form));
}

Explained<seminum::matrix::SmithForm> smith(const WholeMatrix& a) {
  UnimodularLog steps(a);
  const auto observe = [&](const UnimodularStep& step) { steps.add(step); };
  seminum::matrix::SmithForm form = seminum::matrix::UnimodularReduction(a, true, observe).smith();
  steps.log.leave_row();
  steps.log.line(
      "conclude", "S = {} * A * {} = {}", {matrix_text(form.u), matrix_text(form.v), matrix_text(form.s)},
      "the row operations turn the identity into U and the column operations into V, and U A V = S");
  return steps.log.finish(std::move(form));
}

}  // namespace seminum::explain::matrix
