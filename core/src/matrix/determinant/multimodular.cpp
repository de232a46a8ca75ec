#include <cmath>

#include "base/fail.hpp"
#include "base/random.hpp"
#include "base/tuning.hpp"
#include "integer/crt/word_basis.hpp"
#include "matrix/cost.hpp"
#include "matrix/determinant/determinant.hpp"
#include "matrix/determinant/hadamard.hpp"
#include "matrix/dixon/projection.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::matrix {
namespace {

constexpr int sample_entry_bits = 8;

/// The sample's numerator is a sum of a term for each entry of the matrix: a weight, an entry and a cofactor.
double sample_numerator_bits(double bound_bits) {
  static_assert(limits::matrix_entries <= 1 << 23);
  return std::ceil(bound_bits + Projection::weight_bits + sample_entry_bits + 23);
}

}  // namespace

DeterminantPlan::DeterminantPlan(const Matrix<Integer>& a, std::size_t workers)
    : bound_bits(hadamard_bits(a)), bareiss_cost(matrix::bareiss_cost(a, bound_bits)) {
  const auto entry_bits = static_cast<double>(most_bits(a.entries()));
  const auto sharing = static_cast<double>(workers);
  const double one_prime = block_determinant_cost(a.rows()) + image_cost(a, entry_bits);
  const double primes = bound_bits / word_prime_bits + 1;
  residues_cost = tuning::residues_start_cost + primes * (one_prime / sharing + tuning::residue_join_cost);
  if (bound_bits > limits::residue_bits) residues_cost = INFINITY;
  // Hadamard's bound exceeds a random determinant by 0.72 bits a row, and primes must make that up.
  const double left_primes = static_cast<double>(a.rows()) * 0.72 / word_prime_bits + 1;
  const double lifting_cost = tuning::lifting_start_cost + 4 * one_prime +
                              tuning::sample_bit_cost * bound_bits +
                              (2 * primes * digit_cost(a, entry_bits) + left_primes * one_prime) / sharing;
  modular_cost = std::min(residues_cost, lifting_cost);
  if (lifting_cost < residues_cost) sample_bits = sample_numerator_bits(bound_bits) + bound_bits + 2;
}

void DeterminantPlan::require_residues_affordable() const {
  // Where they are about the best there is, they have the limit of the default.
  if (residues_cost > 2 * cost()) require_affordable("crt", residues_cost);
  require_matrix_work(residues_cost);
}

std::optional<Congruence> lift_sample(const Matrix<Integer>& a, std::size_t prime_index, double bits,
                                      Observer<double> on_progress) {
  const Indices all = all_indices(a.rows());
  Lifting lifting(a, all, all, word_prime(prime_index));
  if (!lifting.is_regular()) return std::nullopt;
  // The same system for every prime.
  Random random(1);
  Matrix<double> right(1, a.rows());
  for (double& entry : right.entries()) entry = static_cast<double>(random.below(1 << sample_entry_bits));
  return Projection(lifting, right, 0).lift(bits, on_progress);
}

Integer divisor_from_sample(const Congruence& sample, double bound_bits) {
  return reconstruct_fraction(sample, sample_numerator_bits(bound_bits)).denominator();
}

Primes primes_for_quotient(double bound_bits, const Integer& divisor) {
  // One more bit gives the sign.
  return primes_beyond(bound_bits - log2(divisor) + 1, divisor);
}

std::vector<std::uint32_t> determinant_residues(const Matrix<Integer>& a,
                                                std::span<const std::uint32_t> primes,
                                                Observer<double> on_progress) {
  std::vector<std::uint32_t> residues(primes.size());
  Images images(a, primes);
  for (std::size_t index = 0; index < primes.size(); ++index) {
    const Block image = images.next();
    const BlockModulus modulus(primes[index]);
    residues[index] = a.rows() < tuning::determinant_by_blocks ? small_determinant(image, modulus)
                                                               : BlockEchelon(image, modulus).determinant;
    on_progress(static_cast<double>(index + 1) / static_cast<double>(primes.size()));
  }
  return residues;
}

Integer join_residues(std::span<const std::uint32_t> primes, std::vector<std::uint32_t> residues,
                      const Integer& divisor) {
  const WordBasis basis(primes);
  for (std::size_t index = 0; divisor != 1 && index < primes.size(); ++index) {
    const WordResidues ring(primes[index]);
    residues[index] = ring.divide(residues[index], ring.from_integer(divisor));
  }
  return basis.reconstruct_signed(residues.data()) * divisor;
}

}  // namespace seminum::matrix
