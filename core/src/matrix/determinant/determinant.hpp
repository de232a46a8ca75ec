#pragma once

#include <algorithm>

#include "matrix/images.hpp"
#include "matrix/operand.hpp"
#include "matrix/step.hpp"
#include "seminum/matrix/determinant.hpp"
#include "seminum/modular/congruence.hpp"

namespace seminum::matrix {

/// The ring is the rationals or one of residues.
Rational determinant(const CountingRing& ring, const Operand& a, DetAlgorithm algorithm,
                     StepObserver observer = {});

bool is_singular(const Operand& a);

/// The cost of the automatic method.
double determinant_cost(const CountingRing& ring, const Matrix<Integer>& a);

/// The multimodular determinant of an integer matrix, with the divisor of Abbott, Bronstein and Mulders, in
/// pieces that can run apart:
///
/// 1. Where it pays, `lift_sample` solves one system modulo the powers of one or more primes, and `divisor`
///    finds from them a denominator, which divides the determinant and is nearly all of it.
/// 2. `determinant_residues` are taken for the `primes` that the rest needs under Hadamard's bound.
/// 3. `join_residues` gives the determinant.
///
/// Progress is reported as the fraction done.
struct DeterminantPlan {
  /// The matrix is square. With more workers the plan is the one that ends soonest.
  explicit DeterminantPlan(const Matrix<Integer>& a, std::size_t workers = 1);

  [[nodiscard]] double cost() const { return std::min(bareiss_cost, modular_cost); }
  /// Refuses residues alone, asked for by name, if they would take too long.
  void require_residues_affordable() const;

  double bound_bits;
  /// The precision that the samples need between them, or 0 where lifting does not pay.
  double sample_bits = 0;
  /// Without lifting, and for the better of with and without.
  double residues_cost;
  double modular_cost;
  double bareiss_cost;
};

/// Gives nothing if the matrix is singular modulo the word prime of this index.
std::optional<Congruence> lift_sample(const Matrix<Integer>& a, std::size_t prime_index, double bits,
                                      Observer<double> on_progress = {});

/// From a sample with at least the plan's `sample_bits`.
Integer divisor_from_sample(const Congruence& sample, double bound_bits);

Primes primes_for_quotient(double bound_bits, const Integer& divisor);

std::vector<std::uint32_t> determinant_residues(const Matrix<Integer>& a,
                                                std::span<const std::uint32_t> primes,
                                                Observer<double> on_progress = {});

Integer join_residues(std::span<const std::uint32_t> primes, std::vector<std::uint32_t> residues,
                      const Integer& divisor);

}  // namespace seminum::matrix
