#pragma once

#include "matrix/multiply/strassen.hpp"
#include "matrix/operand.hpp"
#include "matrix/shape.hpp"
#include "seminum/matrix/multiply.hpp"

namespace seminum::matrix {

/// `a` has its denominators by rows, and `b` by columns.
Matrix<Rational> product_of(const CountingRing& ring, const Operand& a, const Operand& b,
                            MulAlgorithm algorithm);

Matrix<Rational> power_of(const CountingRing& ring, const Operand& a, const Integer& exponent);

/// Refuses a power whose products, at this cost each, would take too long.
void require_power_work(const Integer& exponent, double product_work);

/// Of balanced residues.
Matrix<double> mul_residues(const Matrix<double>& a, const Matrix<double>& b, const BlockModulus& modulus,
                            MulAlgorithm algorithm = MulAlgorithm::automatic);

Matrix<Integer> mul_integers(const Matrix<Integer>& a, const Matrix<Integer>& b, MulAlgorithm algorithm);

/// What `mul_integers` costs for square matrices of this size, with entries of this many bits.
double integer_product_cost(std::size_t size, double bits);

/// The least side at which this algorithm takes a step of Strassen's. By name it takes at least one.
std::size_t least_strassen_side(Shape a, Shape b, MulAlgorithm algorithm, std::size_t cut_over);

/// Balanced residues as elements of their ring.
Matrix<Rational> from_balanced(const Matrix<double>& a, const BlockModulus& modulus);

/// Products entry by entry, through the ring and its counts.
struct RingAlgebra {
  using Entry = Rational;

  [[nodiscard]] Matrix<Rational> multiply(const Matrix<Rational>& a, const Matrix<Rational>& b) const;
  void accumulate(Rational* target, const Rational* source, std::size_t count, bool subtracts) const;

  const CountingRing& ring;
  /// Shown the row and the column of each entry, and its value.
  Observer<std::size_t, std::size_t, Rational> on_entry = {};
};

extern template class Strassen<RingAlgebra>;

}  // namespace seminum::matrix
