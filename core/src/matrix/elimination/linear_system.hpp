#pragma once

#include "matrix/elimination/echelon.hpp"

/// The functions of seminum/matrix/solve.hpp on Operands. The ring is the rationals or one of residues.
namespace seminum::matrix {

Solution<Rational> solution_of(const CountingRing& ring, const Operand& a, std::span<const Rational> b,
                               SolveAlgorithm algorithm, StepObserver observer = {});

// With an observer these use Gauss-Jordan elimination.

Matrix<Rational> inverse_of(const CountingRing& ring, const Operand& a, StepObserver observer = {});
Matrix<Rational> rref_of(const CountingRing& ring, const Operand& a, StepObserver observer = {});
Matrix<Rational> nullspace_of(const CountingRing& ring, const Operand& a, StepObserver observer = {});
std::size_t rank_of(const CountingRing& ring, const Operand& a, StepObserver observer = {});

std::vector<Rational> residual_of(const CountingRing& ring, const Operand& a, std::vector<Rational> x,
                                  std::span<const Rational> b);

[[noreturn]] void refuse_reduced_form(const Integer& modulus);
[[noreturn]] void refuse_inverse_modulo(const Integer& modulus, const Integer& det);

}  // namespace seminum::matrix
