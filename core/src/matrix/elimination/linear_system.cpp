#include "matrix/elimination/linear_system.hpp"

#include "base/fail.hpp"
#include "matrix/determinant/determinant.hpp"
#include "matrix/elimination/gauss.hpp"
#include "matrix/multiply/product.hpp"
#include "matrix/packed/operations.hpp"
#include "matrix/shape.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::matrix {
namespace {

SolveAlgorithm algorithm_for(StepObserver observer) {
  return observer ? SolveAlgorithm::gauss : SolveAlgorithm::automatic;
}

Echelon echelon_over_field(const CountingRing& ring, const Operand& a, Wanted wanted, StepObserver observer) {
  require_dimensions(a.numerators);
  if (wanted == Wanted::everything && ring.characteristic().is_zero() && !observer)
    probe_by_dixon(a.numerators);
  std::optional<Echelon> form = echelon(ring, a, algorithm_for(observer), wanted, observer);
  if (!form) refuse_reduced_form(ring.characteristic());
  return std::move(*form);
}

/// One vector for each free column among the first `unknowns`.
Matrix<Rational> null_vectors(const CountingRing& ring, const Echelon& form, std::size_t unknowns) {
  // Modulo 1 there is only the zero vector.
  if (ring.one().is_zero()) return {0, unknowns};
  require_nullspace_fits(form.pivots.size(), unknowns);
  Matrix<Rational> vectors(unknowns - form.pivots.size(), unknowns);
  for (std::size_t index = 0; index < vectors.rows(); ++index) {
    vectors(index, form.free[index]) = 1;
    for (std::size_t row = 0; row < form.pivots.size(); ++row)
      vectors(index, form.pivots[row]) = ring.neg(form.rest(row, index));
  }
  return vectors;
}

Solution<Rational> read_solution(const CountingRing& ring, Echelon& form, std::size_t unknowns) {
  Solution<Rational> solution;
  if (form.free.empty() || form.free.back() != unknowns) return solution;
  solution.x.resize(unknowns);
  for (std::size_t row = 0; row < form.pivots.size(); ++row)
    solution.x[form.pivots[row]] = std::move(form.rest.row(row).back());
  solution.nullspace = null_vectors(ring, form, unknowns);
  solution.kind = solution.nullspace.rows() == 0 ? SolutionKind::unique : SolutionKind::infinite;
  return solution;
}

[[noreturn]] void refuse_inverse(const CountingRing& ring, const Operand& a) {
  const Integer& modulus = ring.characteristic();
  if (modulus.is_zero()) fail(ErrorCode::not_invertible, "A has no inverse, because its determinant is 0");
  refuse_inverse_modulo(modulus, determinant(ring, a, DetAlgorithm::automatic).numerator());
}

}  // namespace

void refuse_reduced_form(const Integer& modulus) {
  fail(ErrorCode::invalid_input,
       "the modulus {} is not prime, and A has no reduced form modulo it; solve gives every solution even so",
       {modulus});
}

void refuse_inverse_modulo(const Integer& modulus, const Integer& det) {
  fail(ErrorCode::not_invertible,
       "A has no inverse modulo {}, because its determinant is {} and gcd({}, {}) = {}",
       {modulus, det, det, modulus, gcd(det, modulus)});
}

Solution<Rational> solution_of(const CountingRing& ring, const Operand& a, std::span<const Rational> b,
                               SolveAlgorithm algorithm, StepObserver observer) {
  require_right_side(a.numerators, b.size());
  require_nullspace_fits(a.numerators.rows(), a.numerators.columns());
  const auto packed = algorithm == SolveAlgorithm::automatic ? PackedRing::of(ring) : nullptr;
  if (packed) {
    PackedSolution found = packed_solution(*packed, {a.numerators, packed->width}, b);
    // Bits have a higher limit while they are packed.
    require_nullspace_fits(found.nullspace.columns - found.nullspace.rows, found.nullspace.columns);
    return {found.kind, std::move(found.x), unpack_as_rationals(found.nullspace)};
  }
  const Operand system = augment(a, b);
  if (algorithm == SolveAlgorithm::automatic && ring.characteristic().is_zero())
    probe_by_dixon(system.numerators);
  const bool is_gauss = algorithm == SolveAlgorithm::gauss;
  std::optional<Echelon> form;
  if (!is_gauss) form = echelon(ring, system, algorithm, Wanted::everything, observer);
  if (form) return read_solution(ring, *form, a.numerators.columns());
  return Elimination(ring, system, is_gauss, observer).solve();
}

Matrix<Rational> inverse_of(const CountingRing& ring, const Operand& a, StepObserver observer) {
  require_square(a.numerators);
  const std::size_t size = a.numerators.rows();
  if (size == 0 || ring.one().is_zero()) return {size, size};
  const Operand system = augment_with_identity(a);
  if (ring.characteristic().is_zero()) {
    // One null vector settles it sooner than the reduced form of a singular [A | I] would.
    if (!probe_by_dixon(system.numerators) && is_singular(a)) refuse_inverse(ring, a);
  }
  std::optional<Echelon> form = echelon(ring, system, algorithm_for(observer), Wanted::everything, observer);
  if (!form || form->pivots.back() >= size) refuse_inverse(ring, a);
  return std::move(form->rest);
}

Matrix<Rational> rref_of(const CountingRing& ring, const Operand& a, StepObserver observer) {
  return matrix_of_form(echelon_over_field(ring, a, Wanted::everything, observer), a.numerators.rows());
}

Matrix<Rational> nullspace_of(const CountingRing& ring, const Operand& a, StepObserver observer) {
  require_nullspace_fits(a.numerators.rows(), a.numerators.columns());
  return null_vectors(ring, echelon_over_field(ring, a, Wanted::everything, observer),
                      a.numerators.columns());
}

std::size_t rank_of(const CountingRing& ring, const Operand& a, StepObserver observer) {
  // Proving a rank takes a null vector for each free column, and a tall matrix has fewer of those.
  const bool turns =
      !observer && ring.characteristic().is_zero() && a.numerators.columns() > a.numerators.rows();
  if (turns) require_dimensions(a.numerators);
  if (turns) return rank_of(ring, Operand(transpose(a.numerators)));
  return echelon_over_field(ring, a, Wanted::rank, observer).pivots.size();
}

std::vector<Rational> residual_of(const CountingRing& ring, const Operand& a, std::vector<Rational> x,
                                  std::span<const Rational> b) {
  const Shape shape = a.numerators;
  const std::size_t unknowns = x.size();
  require_right_side(shape, b.size());
  if (unknowns != shape.columns) {
    fail(ErrorCode::invalid_input, "A is {} and x is {}, but x must have an entry for each column of A",
         {shape, Shape(unknowns, 1)});
  }
  const Operand column(Matrix<Rational>(unknowns, 1, std::move(x)), Operand::Lines::columns);
  const Matrix<Rational> product = product_of(ring, a, column, MulAlgorithm::automatic);
  std::vector<Rational> residual(b.size());
  for (std::size_t row = 0; row < b.size(); ++row) residual[row] = ring.sub(product(row, 0), b[row]);
  return residual;
}

}  // namespace seminum::matrix
