#include "base/fail.hpp"
#include "matrix/cost.hpp"
#include "matrix/determinant/determinant.hpp"
#include "matrix/elimination/gauss.hpp"

namespace seminum::matrix {
namespace {

/// The determinant of these rows and columns, with their own denominators. The observer is shown it as
/// that of this unknown.
Rational minor_of(const CountingRing& ring, const Operand& a, const Indices& rows, const Indices& columns,
                  bool is_counted, StepObserver observer, std::size_t unknown = 0) {
  Operand part(submatrix(a.numerators, rows, columns));
  part.denominators = std::vector<Integer>(rows.size());
  for (std::size_t index = 0; index < rows.size(); ++index)
    part.denominators[index] = a.denominator(rows[index]);
  const auto ignore = [](const Step&) {};
  if (!is_counted) return determinant(ring, part, DetAlgorithm::automatic);
  Rational value = determinant(ring, part, DetAlgorithm::gauss, ignore);
  std::vector<Rational> entries(rows.size() * rows.size());
  for (std::size_t index = 0; index < entries.size(); ++index)
    entries[index] = part.at(index / rows.size(), index % rows.size());
  observer({Step::Kind::minor, rows.size(), unknown, {value}, entries});
  return value;
}

Indices pivots_for_cramer(const CountingRing& ring, Matrix<Integer> a) {
  std::optional<Echelon> form = echelon(ring, Operand(std::move(a)), SolveAlgorithm::automatic);
  if (form) return std::move(form->pivots);
  fail(ErrorCode::not_invertible,
       "Cramer's rule needs a determinant that has an inverse modulo {}; use 'auto'",
       {ring.characteristic()});
}

}  // namespace

Echelon echelon_by_cramer(const CountingRing& ring, const Operand& system, StepObserver observer) {
  const Matrix<Integer>& a = system.numerators;
  const auto is_counted = static_cast<bool>(observer);
  const auto require_time = [&](std::size_t size, std::size_t free) {
    const Matrix<Integer> square = submatrix(a, all_indices(size), all_indices(size));
    const double each = is_counted ? elimination_cost(ring, square, true) : determinant_cost(ring, square);
    require_affordable("cramer", each * static_cast<double>(size * free + 1));
  };
  Indices rows = all_indices(a.rows());
  Indices pivots = rows;
  require_time(std::min(a.rows(), a.columns()), 1);
  Rational denominator =
      a.columns() == a.rows() + 1 ? minor_of(ring, system, rows, pivots, is_counted, observer) : 0;
  if (denominator.is_zero() || !ring.try_inverse(denominator)) {
    // The rule then applies to a largest regular square, which elimination finds.
    pivots = pivots_for_cramer(ring, a);
    if (!pivots.empty() && pivots.back() + 1 == a.columns()) return {pivots, a.columns()};
    rows = pivots_for_cramer(ring, transpose(submatrix(a, rows, pivots)));
    require_time(pivots.size(), a.columns() - pivots.size());
    denominator = minor_of(ring, system, rows, pivots, is_counted, observer);
  }
  Echelon form(pivots, a.columns());
  for (std::size_t index = 0; index < form.free.size(); ++index) {
    const StepObserver for_b = index + 1 == form.free.size() ? observer : StepObserver();
    for (std::size_t row = 0; row < pivots.size(); ++row) {
      pivots[row] = form.free[index];
      const Rational numerator =
          minor_of(ring, system, rows, pivots, is_counted, for_b, form.pivots[row] + 1);
      pivots[row] = form.pivots[row];
      const Rational& value = form.rest(row, index) = ring.divide(numerator, denominator);
      if (for_b) for_b({Step::Kind::cramer, pivots[row], 0, {numerator, denominator, value}});
    }
  }
  return form;
}

}  // namespace seminum::matrix
