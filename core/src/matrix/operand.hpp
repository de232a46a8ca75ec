#pragma once

#include "matrix/elimination/block_echelon.hpp"
#include "seminum/ring/counting_ring.hpp"

namespace seminum::matrix {

/// A matrix over any ring as a matrix of integers, so that one copy of each algorithm serves them all.
/// Residues are in [0, m). Fractions have each row, or each column, over a denominator of its own.
struct Operand {
  Operand();
  explicit Operand(Matrix<Integer> whole);
  enum class Lines { rows, columns };
  explicit Operand(const Matrix<Rational>& a, Lines lines = Lines::rows);
  Operand(Operand&& other) noexcept;
  Operand& operator=(Operand&& other) noexcept;
  ~Operand();

  [[nodiscard]] Integer denominator(std::size_t line) const;
  /// For one with denominators by rows.
  [[nodiscard]] Rational at(std::size_t row, std::size_t column) const;

  Matrix<Integer> numerators;
  /// Empty when all are 1.
  std::vector<Integer> denominators;
};

/// [A | b], and [A | I].
Operand augment(const Operand& a, std::span<const Rational> b);
Operand augment_with_identity(const Operand& a);

/// a += b or a -= b, on integers, or on residues if the modulus is not 0.
void accumulate(Matrix<Integer>& a, const Matrix<Integer>& b, bool subtracts, const Integer& modulus);

Matrix<Integer> submatrix(const Matrix<Integer>& a, const Indices& rows, const Indices& columns);

/// Whether the ring is the residues of a modulus up to 2^32.
bool has_word_modulus(const CountingRing& ring);

/// Residues in [0, m) as balanced ones.
Matrix<double> to_balanced(const Matrix<Integer>& a, const BlockModulus& modulus);

}  // namespace seminum::matrix
