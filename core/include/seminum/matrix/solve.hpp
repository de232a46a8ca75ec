#pragma once

#include <type_traits>

#include "seminum/matrix/matrix.hpp"

namespace seminum::matrix {

/// A class, because GCC and Clang mangle the condition differently where it stands in a signature.
template <Ring R>
struct QuotientOf : std::conditional<std::is_same_v<R, Integers>, Rational, Element<R>> {};

/// What dividing in a ring gives: a Rational over the integers, and otherwise an element.
template <Ring R>
using Quotient = typename QuotientOf<R>::type;

/// `bareiss` and `dixon` are for the integers and the rationals.
enum class SolveAlgorithm { automatic, gauss, cramer, dixon, bareiss };

/// `infinite` means more than one, modulo m too.
enum class SolutionKind { none, unique, infinite };

/// The solutions are `x` plus the combinations of the rows of `nullspace`. Free unknowns are 0 in `x`.
template <class Entry>
struct Solution {
  SolutionKind kind = SolutionKind::none;
  std::vector<Entry> x;
  Matrix<Entry> nullspace;
};

/// All the solutions of A x = b, for any shape and any modulus.
template <BuiltInRing R>
Solution<Quotient<R>> solve(const R& ring, const MatrixOver<R>& a, const std::vector<Quotient<R>>& b,
                            SolveAlgorithm algorithm = SolveAlgorithm::automatic);

/// The inverse, or an error that gives the determinant.
template <BuiltInRing R>
Matrix<Quotient<R>> inverse(const R& ring, const MatrixOver<R>& a);

/// These three refuse a matrix that has no reduced row echelon form, which needs a composite modulus.
template <BuiltInRing R>
Matrix<Quotient<R>> rref(const R& ring, const MatrixOver<R>& a);
template <BuiltInRing R>
std::size_t rank(const R& ring, const MatrixOver<R>& a);
/// One row for each free unknown, which is 1 in it while the other free ones are 0.
template <BuiltInRing R>
Matrix<Quotient<R>> nullspace(const R& ring, const MatrixOver<R>& a);

/// A x - b.
template <BuiltInRing R>
std::vector<Quotient<R>> residual(const R& ring, const MatrixOver<R>& a, const std::vector<Quotient<R>>& x,
                                  const std::vector<Quotient<R>>& b);

}  // namespace seminum::matrix
