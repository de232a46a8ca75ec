#pragma once

#include "seminum/matrix/matrix.hpp"

namespace seminum::matrix {

enum class Pivoting { partial, none };

struct FloatSolution {
  std::vector<double> x;
  /// The largest entry of |A x - b|, computed in doubles.
  double residual;
  /// An estimate, from below, of the condition number in the 1-norm.
  double condition;
};

/// Gaussian elimination in doubles. Refuses a zero pivot, and a matrix that is singular to working precision.
FloatSolution float_solve(const Matrix<double>& a, std::span<const double> b,
                          Pivoting pivoting = Pivoting::partial);

}  // namespace seminum::matrix
