#pragma once

#include "seminum/matrix/matrix.hpp"
#include "seminum/poly/exact_roots.hpp"

namespace seminum::matrix {

/// poly::exact_roots of the characteristic polynomial, so the multiplicities are the algebraic ones.
std::vector<poly::ExactRoot> eigenvalues(const Matrix<Rational>& a);

}  // namespace seminum::matrix
