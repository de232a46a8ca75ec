#include "matrix/elimination/echelon.hpp"

namespace seminum::matrix {
namespace {

void report_integer_row(StepObserver observer, Step step, const Matrix<Integer>& a) {
  std::vector<Rational> entries(a.columns());
  for (std::size_t column = 0; column < a.columns(); ++column) entries[column] = a(step.row, column);
  step.entries = entries;
  observer(step);
}

void report_integer_form(StepObserver observer, Step::Kind kind, const Matrix<Integer>& a) {
  for (std::size_t row = 0; observer && row < a.rows(); ++row)
    report_integer_row(observer, {kind, row, 0, {}}, a);
}

}  // namespace

Indices eliminate_by_bareiss(Matrix<Integer>& a, bool& is_negated, StepObserver observer) {
  report_integer_form(observer, Step::Kind::first_form, a);
  Indices pivots;
  Integer previous = 1;
  for (std::size_t column = 0; column < a.columns(); ++column) {
    const std::size_t top = pivots.size();
    std::size_t found = top;
    while (found < a.rows() && a(found, column).is_zero()) ++found;
    if (found == a.rows()) continue;
    Integer* source = a.row(top).data();
    if (found != top) {
      for (std::size_t index = column; index < a.columns(); ++index)
        std::swap(source[index], a(found, index));
      is_negated = !is_negated;
      if (observer) report_integer_row(observer, {Step::Kind::swap, top, found, {}}, a);
      if (observer) report_integer_row(observer, {Step::Kind::swap, found, top, {}}, a);
    }
    for (std::size_t row = top + 1; row < a.rows(); ++row) {
      Integer* target = a.row(row).data();
      const Integer factor = std::exchange(target[column], 0);
      // Sylvester's identity makes the division exact.
      for (std::size_t index = column + 1; index < a.columns(); ++index) {
        target[index] *= source[column];
        target[index] -= factor * source[index];
        if (top > 0) target[index] /= previous;
      }
      if (observer)
        report_integer_row(
            observer, {Step::Kind::cross_multiply, row, top, {source[column], factor, previous, column}}, a);
    }
    previous = source[column];
    pivots.push_back(column);
  }
  report_integer_form(observer, Step::Kind::last_form, a);
  return pivots;
}

Echelon echelon_by_bareiss(Matrix<Integer> a, StepObserver observer) {
  bool is_negated = false;
  Echelon form(eliminate_by_bareiss(a, is_negated, observer), a.columns());
  const std::size_t rank = form.pivots.size();
  if (rank == 0) return form;
  // The last pivot is the determinant in Cramer's rule, so it clears every denominator.
  const Integer denominator = abs(a(rank - 1, form.pivots.back()));
  std::vector<Integer> numerators(rank);
  for (std::size_t index = 0; index < form.free.size(); ++index) {
    for (std::size_t row = rank; row-- > 0;) {
      Integer sum = denominator * a(row, form.free[index]);
      for (std::size_t known = row + 1; known < rank; ++known)
        Integers::sub_product(sum, a(row, form.pivots[known]), numerators[known]);
      const Integer& pivot = a(row, form.pivots[row]);
      numerators[row] = sum / pivot;
      if (observer && form.free[index] + 1 == a.columns())
        observer({Step::Kind::substitute,
                  form.pivots[row],
                  0,
                  {{sum, denominator}, pivot, {numerators[row], denominator}}});
    }
    write_fractions(numerators, denominator, &form.rest(0, index), form.free.size());
  }
  return form;
}

}  // namespace seminum::matrix
