#pragma once

#include "matrix/operand.hpp"
#include "matrix/step.hpp"
#include "seminum/matrix/solve.hpp"

namespace seminum::matrix {

/// The reduced row echelon form, from which rank, nullspace, inverse and solutions are all read.
struct Echelon {
  Echelon();
  /// With zeros for `rest`.
  Echelon(Indices pivot_columns, std::size_t columns);
  Echelon(Echelon&& other) noexcept;
  Echelon& operator=(Echelon&& other) noexcept;
  ~Echelon();

  /// The columns that hold a pivot and those that do not, both ascending.
  Indices pivots;
  Indices free;
  /// The free columns, with a row for each pivot.
  Matrix<Rational> rest;
};

/// What a caller needs of an Echelon. The fast methods leave out the rest.
enum class Wanted { everything, rank };

/// Gives nothing for a matrix that has no reduced form, which needs a composite modulus.
std::optional<Echelon> echelon(const CountingRing& ring, const Operand& a, SolveAlgorithm algorithm,
                               Wanted wanted = Wanted::everything, StepObserver observer = {});

/// The whole reduced form, with this many rows.
Matrix<Rational> matrix_of_form(Echelon form, std::size_t rows);

Echelon echelon_by_bareiss(Matrix<Integer> a, StepObserver observer);

/// With `may_switch`, it hands over to Bareiss's method where that is the faster.
Echelon echelon_by_dixon(const Matrix<Integer>& a, Wanted wanted, bool may_switch, StepObserver observer);

/// Refuses a large reduced form over the rationals as echelon_by_dixon would, for a fraction of the work. Its
/// entries may be short whatever those of the matrix are, so only a solve can tell. True if it has shown on
/// the way that the leading square is regular.
bool probe_by_dixon(const Matrix<Integer>& a);
/// For [A | b].
Echelon echelon_by_cramer(const CountingRing& ring, const Operand& system, StepObserver observer);

/// Whether a square matrix that is singular modulo this prime has a null vector over the rationals that
/// shows it to be singular. If not, the prime is unlucky.
bool finds_null_vector(const Matrix<Integer>& a, std::uint32_t prime);

/// Bareiss's fraction-free elimination in place: each entry that it leaves is a minor. Returns the pivot
/// columns.
Indices eliminate_by_bareiss(Matrix<Integer>& a, bool& is_negated, StepObserver observer);

/// Each numerator over the positive denominator, in lowest terms.
void write_fractions(std::span<const Integer> numerators, const Integer& denominator, Rational* target,
                     std::size_t step);

}  // namespace seminum::matrix
