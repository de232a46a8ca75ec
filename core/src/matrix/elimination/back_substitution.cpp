#include "matrix/elimination/gauss.hpp"
#include "matrix/shape.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/congruence.hpp"

namespace seminum::matrix {

void Elimination::substitute(std::vector<Rational>& x, std::size_t rows, bool is_homogeneous) const {
  for (std::size_t row = rows; row-- > 0;) {
    const std::size_t unknown = pivots_[row];
    Rational right = is_homogeneous ? Rational() : at(row, x.size());
    for (std::size_t known = unknown + 1; known < x.size(); ++known)
      if (!x[known].is_zero()) ring_.sub_product(right, at(row, known), x[known]);
    const Rational pivot = at(row, unknown);
    // Howell's form makes sure that the congruence has a solution.
    x[unknown] = has_unit_pivots_
                     ? ring_.divide(right, pivot)
                     : solve_congruence(pivot.numerator(), right.numerator(), ring_.characteristic())->value;
    if (observer_ && !is_homogeneous)
      observer_({Step::Kind::substitute, unknown, 0, {right, pivot, x[unknown]}});
  }
}

Solution<Rational> Elimination::solve() {
  eliminate(true);
  report_form(Step::Kind::last_form);
  const std::size_t unknowns = columns_ - 1;
  const Integer& modulus = ring_.characteristic();
  Solution<Rational> solution;
  if (!pivots_.empty() && pivots_.back() == unknowns) return solution;
  require_nullspace_fits(pivots_.size(), unknowns);
  solution.x.resize(unknowns);
  substitute(solution.x, pivots_.size(), false);

  // Each unknown that its row does not settle gives one vector: it takes its least step, and later ones are
  // 0.
  std::vector<Rational> vectors;
  std::size_t count = 0;
  std::size_t row = 0;
  for (std::size_t unknown = 0; unknown < unknowns; ++unknown) {
    const bool is_pivot = row < pivots_.size() && pivots_[row] == unknown;
    std::vector<Rational> x(unknowns);
    x[unknown] = ring_.from_integer(is_pivot ? modulus / gcd(at(row, unknown).numerator(), modulus) : 1);
    if (!x[unknown].is_zero()) {
      substitute(x, row, true);
      require_nullspace_fits(unknowns - ++count, unknowns);
      vectors.resize(count * unknowns);
      std::move(x.begin(), x.end(), vectors.end() - unknowns);
    }
    if (is_pivot) ++row;
  }
  solution.kind = count == 0 ? SolutionKind::unique : SolutionKind::infinite;
  solution.nullspace = Matrix<Rational>(count, unknowns, std::move(vectors));
  return solution;
}

}  // namespace seminum::matrix
