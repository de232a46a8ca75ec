#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/matrix/determinant.hpp"
#include "seminum/matrix/lll.hpp"
#include "seminum/matrix/multiply.hpp"
#include "seminum/matrix/normal_forms.hpp"
#include "seminum/matrix/solve.hpp"
#include "seminum/poly/exact_roots.hpp"
#include "seminum/ring/counting_ring.hpp"

/// Steps over `CountingRing::integers()`, `rationals()` or `residues(m)`, with entries that are elements of
/// that ring. Over the integers, eliminations divide as they do over the rationals.
namespace seminum::explain::matrix {

using Matrix = seminum::matrix::Matrix<Rational>;

/// Books list the seven products in two orders. The first is (A11 + A22)(B11 + B22), or (A12 - A22)(B21 +
/// B22).
enum class StrassenNumbering { standard, alternative };

/// Each entry as a sum of products, or Strassen's seven products, recursively down to single entries.
Explained<Matrix> mul(const CountingRing& ring, const Matrix& a, const Matrix& b,
                      seminum::matrix::MulAlgorithm algorithm = {}, StrassenNumbering numbering = {});

/// The squarings and products of the binary method.
Explained<Matrix> pow(const CountingRing& ring, const Matrix& a, const Integer& exponent);

/// Every row operation, or the residue for each prime.
Explained<Rational> det(const CountingRing& ring, const Matrix& a,
                        seminum::matrix::DetAlgorithm algorithm = {});

/// Every row operation and the back substitution; Cramer's determinants; or Dixon's digits.
Explained<seminum::matrix::Solution<Rational>> solve(const CountingRing& ring, const Matrix& a,
                                                     const std::vector<Rational>& b,
                                                     seminum::matrix::SolveAlgorithm algorithm = {});

/// Every row operation of Gauss-Jordan elimination; for the rank, of its first half.
Explained<Matrix> inverse(const CountingRing& ring, const Matrix& a);
Explained<Matrix> rref(const CountingRing& ring, const Matrix& a);
Explained<Matrix> nullspace(const CountingRing& ring, const Matrix& a);
Explained<std::size_t> rank(const CountingRing& ring, const Matrix& a);

/// Expansion by cofactors up to 4 rows, and Berkowitz's algorithm beyond.
Explained<std::vector<Rational>> char_poly(const CountingRing& ring, const Matrix& a);

/// The characteristic polynomial, its factors over the rationals, and their roots.
Explained<std::vector<seminum::poly::ExactRoot>> eigenvalues(const Matrix& a);

/// Every row or column operation, and the matrix after each.
Explained<seminum::matrix::HermiteForm> hermite(const seminum::matrix::Matrix<Integer>& a);
Explained<seminum::matrix::SmithForm> smith(const seminum::matrix::Matrix<Integer>& a);

/// Every size reduction and swap, and the basis after each.
Explained<seminum::matrix::Matrix<Integer>> lll(const seminum::matrix::Matrix<Integer>& a,
                                                const Rational& delta = Rational(99, 100),
                                                const WorkOptions& options = {});

}  // namespace seminum::explain::matrix
