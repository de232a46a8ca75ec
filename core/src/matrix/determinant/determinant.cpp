#include "matrix/determinant/determinant.hpp"

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "integer/divide/divide.hpp"
#include "matrix/cost.hpp"
#include "matrix/dixon/lifting.hpp"
#include "matrix/elimination/gauss.hpp"
#include "matrix/packed/operations.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum::matrix {
namespace {

Integer det_by_bareiss(Matrix<Integer> a, StepObserver observer) {
  bool is_negated = false;
  if (eliminate_by_bareiss(a, is_negated, observer).size() < a.rows()) return 0;
  return is_negated ? -a.entries().back() : a.entries().back();
}

Integer det_multimodular(const Matrix<Integer>& a, double bound_bits, const Integer& divisor,
                         StepObserver observer) {
  const Primes primes = primes_for_quotient(bound_bits, divisor);
  std::vector<std::uint32_t> residues = determinant_residues(a, primes);
  for (std::size_t index = 0; observer && index < primes.size(); ++index)
    observer({Step::Kind::residue, index, 0, {primes[index], residues[index]}});
  return join_residues(primes, std::move(residues), divisor);
}

Integer det_abbott_bronstein_mulders(const Matrix<Integer>& a, const DeterminantPlan& plan) {
  for (std::size_t index = 0;; ++index) {
    const std::optional<Congruence> sample = lift_sample(a, index, plan.sample_bits);
    if (sample)
      return det_multimodular(a, plan.bound_bits, divisor_from_sample(*sample, plan.bound_bits), {});
    if (finds_null_vector(a, word_prime(index))) return 0;
  }
}

/// A prime past 2^bits. Beyond a few hundred bits a search is slow, and a Mersenne prime serves.
Integer prime_beyond(std::size_t bits) {
  static constexpr std::uint32_t exponents[] = {
      521,   607,   1279,  2203,  2281,   3217,   4253,   4423,   9689,   9941,    11213,  19937,
      21701, 23209, 44497, 86243, 110503, 132049, 216091, 756839, 859433, 1257787, 1398269};
  if (bits < tuning::determinant_mersenne_bits) return next_prime(Integer(1) << bits);
  for (const std::uint32_t exponent : exponents)
    if (exponent > bits) return (Integer(1) << exponent) - 1;
  fail(ErrorCode::limit_exceeded, "the 'prime' algorithm would need a prime of {} bits; use 'auto'", {bits});
}

Integer det_by_one_prime(Matrix<Integer> a, double bound_bits, StepObserver observer) {
  const Integer prime = prime_beyond(static_cast<std::size_t>(bound_bits) + 2);
  const CountingRing field = CountingRing::residues(prime);
  require_affordable("prime", elimination_cost(field, a, static_cast<bool>(observer)));
  if (observer)
    observer({Step::Kind::prime, 0, 0, {prime, static_cast<std::int64_t>(std::ceil(bound_bits))}});
  for (Integer& entry : a.entries()) entry = mod(entry, prime);
  const Integer residue = Elimination(field, Operand(std::move(a)), true, observer).determinant().numerator();
  if (observer) observer({Step::Kind::residue, 0, 0, {prime, residue}});
  return centred(residue, prime);
}

Integer det_of_integers(const Matrix<Integer>& a, DetAlgorithm algorithm, StepObserver observer) {
  if (a.rows() == 0) return 1;
  const DeterminantPlan plan(a);
  require_bits(plan.bound_bits);
  if (algorithm == DetAlgorithm::automatic) {
    require_matrix_work(plan.cost());
    if (plan.bareiss_cost <= plan.modular_cost) return det_by_bareiss(a, {});
    return plan.sample_bits > 0 ? det_abbott_bronstein_mulders(a, plan)
                                : det_multimodular(a, plan.bound_bits, 1, {});
  }
  if (algorithm == DetAlgorithm::bareiss) {
    require_affordable("bareiss", plan.bareiss_cost);
    return det_by_bareiss(a, observer);
  }
  if (observer) observer({Step::Kind::bound, 0, 0, {static_cast<std::int64_t>(std::ceil(plan.bound_bits))}});
  if (algorithm == DetAlgorithm::prime) return det_by_one_prime(a, plan.bound_bits, observer);
  plan.require_residues_affordable();
  return det_multimodular(a, plan.bound_bits, 1, observer);
}

}  // namespace

bool is_singular(const Operand& a) {
  const std::uint32_t prime = word_prime(0);
  return determinant_residues(a.numerators, {&prime, 1})[0] == 0 &&
         det_of_integers(a.numerators, DetAlgorithm::automatic, {}).is_zero();
}

double determinant_cost(const CountingRing& ring, const Matrix<Integer>& a) {
  return ring.characteristic().is_zero() ? DeterminantPlan(a).cost() : elimination_cost(ring, a, false);
}

Rational determinant(const CountingRing& ring, const Operand& a, DetAlgorithm algorithm,
                     StepObserver observer) {
  require_square(a.numerators);
  const bool is_modular = algorithm == DetAlgorithm::automatic && !ring.characteristic().is_zero();
  const auto packed = is_modular ? PackedRing::of(ring) : nullptr;
  if (packed) return packed_determinant(*packed, {a.numerators, packed->width});
  if (is_modular || algorithm == DetAlgorithm::gauss) {
    rehearse_elimination(a.numerators, ring.characteristic(), false);
    return Elimination(ring, a, !is_modular, observer).determinant();
  }
  return ring.from_rational({det_of_integers(a.numerators, algorithm, observer), product(a.denominators)});
}

}  // namespace seminum::matrix
