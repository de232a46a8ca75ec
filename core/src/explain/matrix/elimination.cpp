#include "explain/matrix/matrix_log.hpp"
#include "matrix/determinant/determinant.hpp"
#include "matrix/elimination/linear_system.hpp"
#include "seminum/explain/matrix.hpp"
#include "seminum/integer/multiply.hpp"

namespace seminum::explain::matrix {
namespace {

using seminum::matrix::DetAlgorithm;
using seminum::matrix::Operand;
using seminum::matrix::SolveAlgorithm;

/// Why determinants are found by elimination, and why systems are not solved by determinants.
void log_determinant_costs(StepLog& log, std::size_t size) {
  constexpr std::size_t least_sizes = 10;
  log.table("costs", "Multiplications and divisions for a full n x n matrix",
            {"n", "determinant by elimination", "determinant by cofactors", "system by elimination",
             "Cramer's rule by elimination", "Cramer's rule by cofactors"});
  Integer cofactors;
  for (std::uint64_t n = 2; n <= std::max(size, least_sizes); ++n) {
    cofactors = (cofactors + 1) * n;
    const std::uint64_t elimination = (n * n * n + 2 * n - 3) / 3;
    log.row({n, Integer(elimination), cofactors, Integer((n * n * n - n) / 3 + n * n),
             Integer((n + 1) * elimination + n), cofactors * (n + 1) + n});
  }
}

Explained<Matrix> by_gauss_jordan(decltype(seminum::matrix::rref_of) operation, const CountingRing& ring,
                                  const Matrix& a, const char* conclusion, const char* note) {
  MatrixLog log(ring);
  Matrix result = operation(log.field(), Operand(a), log);
  log.log().leave_row();
  log.log().congruence("conclude", conclusion, {matrix_text(result)}, note);
  return log.finish(std::move(result));
}

}  // namespace

Explained<Rational> det(const CountingRing& ring, const Matrix& a, DetAlgorithm algorithm) {
  MatrixLog log(ring);
  if (algorithm == DetAlgorithm::automatic) algorithm = DetAlgorithm::gauss;
  const Operand operand(a);
  if (algorithm != DetAlgorithm::gauss) log.write_cleared(operand);
  Rational value = seminum::matrix::determinant(log.field(), operand, algorithm, log);
  log.write_determinant(value, algorithm, product(operand.denominators));
  if (algorithm == DetAlgorithm::gauss) log_determinant_costs(log.log(), a.rows());
  return log.finish(std::move(value));
}

Explained<seminum::matrix::Solution<Rational>> solve(const CountingRing& ring, const Matrix& a,
                                                     const std::vector<Rational>& b,
                                                     SolveAlgorithm algorithm) {
  MatrixLog log(ring, a.columns());
  if (algorithm == SolveAlgorithm::automatic) algorithm = SolveAlgorithm::gauss;
  const Operand operand(a);
  if (algorithm == SolveAlgorithm::bareiss && b.size() == a.rows())
    log.write_cleared(seminum::matrix::augment(operand, b));
  seminum::matrix::Solution<Rational> solution =
      seminum::matrix::solution_of(log.field(), operand, b, algorithm, log);
  log.write_solution(solution);
  return log.finish(std::move(solution));
}

Explained<Matrix> inverse(const CountingRing& ring, const Matrix& a) {
  return by_gauss_jordan(seminum::matrix::inverse_of, ring, a, "A^-1 = {}",
                         "the operations that turn A into the identity turn the identity into this");
}

Explained<Matrix> rref(const CountingRing& ring, const Matrix& a) {
  return by_gauss_jordan(seminum::matrix::rref_of, ring, a, "rref(A) = {}",
                         "each pivot is 1, and alone in its column");
}

Explained<Matrix> nullspace(const CountingRing& ring, const Matrix& a) {
  MatrixLog log(ring);
  Matrix vectors = seminum::matrix::nullspace_of(log.field(), Operand(a), log);
  log.log().leave_row();
  for (std::size_t index = 0; index < vectors.rows() && log.log().takes_lines(); ++index) {
    // Its own free unknown is the last that is not 0.
    std::size_t column = a.columns();
    while (vectors(index, column - 1).is_zero()) --column;
    log.log().congruence(
        "free", "v_{} = {?}", {index + 1, vector_text(vectors.row(index))},
        message("column {} has no pivot: take 1 there, and solve each row for its pivot's unknown",
                {column}));
  }
  log.log().line("conclude", "dim(ker(A)) = {} - {} = {?}",
                 {a.columns(), a.columns() - vectors.rows(), vectors.rows()}, "the columns less the pivots");
  return log.finish(std::move(vectors));
}

Explained<std::size_t> rank(const CountingRing& ring, const Matrix& a) {
  MatrixLog log(ring);
  const std::size_t pivots = seminum::matrix::rank_of(log.field(), Operand(a), log);
  log.log().leave_row();
  log.log().line("conclude", "rank(A) = {?}", {pivots}, "the rows of the echelon form that are not zero");
  return log.finish(pivots);
}

}  // namespace seminum::explain::matrix
