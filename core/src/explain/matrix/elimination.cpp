#include "explain/matrix/matrix_log.hpp"
#include "matrix/determinant/determinant.hpp"
#include "matrix/elimination/linear_system.hpp"
#include "seminum/explain/matrix.hpp"

namespace seminum::explain::matrix {
namespace {

using seminum::matrix::DetAlgorithm;
using seminum::matrix::Operand;
using seminum::matrix::SolveAlgorithm;

/// Why determinants are found by elimination, and why systems are not solved by determinants.
void log_determinant_costs(StepLog& log, std::size_t size) {
  constexpr std::size_t least_sizes = 10;
  log.table("Multiplications and divisions for a full n x n matrix",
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
                                  const Matrix& a) {
  MatrixLog log(ring);
  return log.finish(operation(log.field(), Operand(a), log));
}

}  // namespace

Explained<Rational> det(const CountingRing& ring, const Matrix& a, DetAlgorithm algorithm) {
  MatrixLog log(ring);
  if (algorithm == DetAlgorithm::automatic) algorithm = DetAlgorithm::gauss;
  Rational value = seminum::matrix::determinant(log.field(), Operand(a), algorithm, log);
  if (algorithm == DetAlgorithm::gauss) log_determinant_costs(log.log(), a.rows());
  return log.finish(std::move(value));
}

Explained<seminum::matrix::Solution<Rational>> solve(const CountingRing& ring, const Matrix& a,
                                                     const std::vector<Rational>& b,
                                                     SolveAlgorithm algorithm) {
  MatrixLog log(ring, a.columns());
  if (algorithm == SolveAlgorithm::automatic) algorithm = SolveAlgorithm::gauss;
  return log.finish(seminum::matrix::solution_of(log.field(), Operand(a), b, algorithm, log));
}

Explained<Matrix> inverse(const CountingRing& ring, const Matrix& a) {
  return by_gauss_jordan(seminum::matrix::inverse_of, ring, a);
}

Explained<Matrix> rref(const CountingRing& ring, const Matrix& a) {
  return by_gauss_jordan(seminum::matrix::rref_of, ring, a);
}

Explained<Matrix> nullspace(const CountingRing& ring, const Matrix& a) {
  return by_gauss_jordan(seminum::matrix::nullspace_of, ring, a);
}

Explained<std::size_t> rank(const CountingRing& ring, const Matrix& a) {
  MatrixLog log(ring);
  return log.finish(seminum::matrix::rank_of(log.field(), Operand(a), log));
}

}  // namespace seminum::explain::matrix
