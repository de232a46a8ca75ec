#pragma once

#include "seminum/matrix/matrix.hpp"

namespace seminum::matrix {

/// det(xI - A), constant term first, for any modulus. Modulo 1 it is the zero polynomial, which has no terms.
template <BuiltInRing R>
std::vector<Element<R>> char_poly(const R& ring, const MatrixOver<R>& a);

/// U A = H, where U has determinant 1 or -1. H is in row echelon form with positive pivots, and the entries
/// above each pivot are in [0, pivot).
struct HermiteForm {
  Matrix<Integer> h;
  Matrix<Integer> u;
};

/// For any shape and rank. The rows of U beside the zero rows of H are a basis of the left kernel.
HermiteForm hermite(const Matrix<Integer>& a);

/// U A V = S, where U and V have determinant 1 or -1. S is diagonal and not negative, and each entry of its
/// diagonal divides the next.
struct SmithForm {
  Matrix<Integer> s;
  Matrix<Integer> u;
  Matrix<Integer> v;
};

/// For any shape and rank.
SmithForm smith(const Matrix<Integer>& a);

}  // namespace seminum::matrix
