#pragma once

#include "lattice/lattice.hpp"
#include "seminum/matrix/lll.hpp"

namespace seminum::matrix {

LatticeRows lattice_rows(const Matrix<Integer>& a);

Matrix<Integer> lll_observed(const Matrix<Integer>& a, const Rational& delta, const WorkOptions& options,
                             const LatticeObserver& observer);

}  // namespace seminum::matrix
