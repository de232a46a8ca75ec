#pragma once

#include "seminum/base/work_options.hpp"
#include "seminum/matrix/matrix.hpp"

namespace seminum::matrix {

/// An LLL-reduced basis of the lattice of the rows, which may be dependent: it has as many rows as their
/// rank. Its Gram-Schmidt coefficients are at most 1/2 in size, and Lovász's condition holds with `delta`,
/// which is above 1/4 and at most 1. Both are checked exactly.
Matrix<Integer> lll(const Matrix<Integer>& a, const Rational& delta = Rational(99, 100),
                    const WorkOptions& options = {});

}  // namespace seminum::matrix
