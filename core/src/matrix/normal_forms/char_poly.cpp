#include "matrix/normal_forms/char_poly.hpp"

#include <cmath>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "integer/crt/word_basis.hpp"
#include "matrix/cost.hpp"
#include "matrix/determinant/hadamard.hpp"
#include "matrix/images.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/multiply.hpp"

namespace seminum::matrix {
namespace {

/// For A = N over the row denominators D, a bound on the coefficients of det(xD - N). By Cauchy's estimate
/// none exceeds its largest value on the unit circle, and there Hadamard's bound is at most the product of
/// d + |row| over the rows.
double char_poly_bits(const Operand& a) {
  const std::size_t size = a.numerators.rows();
  // This covers the rounding, as in hadamard_bits.
  double bits = 0.125;
  for (std::size_t row = 0; row < size; ++row) {
    const double length = log2_length(&a.numerators(row, 0), size, 1, 0);
    const double denominator = log2(a.denominator(row));
    // log2(1 + 2^-gap) is at most 1, and below 1.5 2^-gap.
    const auto gap = static_cast<unsigned>(std::min(std::abs(length - denominator), 20.0));
    bits += std::max(length, denominator) + std::min(1.0, 1.5 / (1U << gap));
  }
  return bits;
}

double hessenberg_word_cost(double size) {
  return size *
         (size * (tuning::block_vector_cost * size + tuning::block_entry_cost) + tuning::block_pivot_cost);
}

std::vector<Rational> char_poly_multimodular(const Operand& a, double bound_bits) {
  const std::size_t terms = a.numerators.rows() + 1;
  const Integer denominator = product(a.denominators);
  // One more bit gives the sign.
  const Primes primes = primes_beyond(bound_bits + 1, denominator);
  Images images(a.numerators, primes);
  std::vector<std::uint32_t> residues(primes.size() * terms);
  std::uint32_t* target = residues.data();
  for (const std::uint32_t prime : primes) {
    const BlockModulus modulus(prime);
    const Block image = images.next();
    for (std::size_t row = 0; row < a.denominators.size(); ++row) {
      const std::uint32_t inverse = *modulus.word.try_inverse(mod_word(a.denominators[row], prime));
      scale(image.row(row), image.row(row), modulus.balanced(inverse), image.columns, modulus);
    }
    const std::uint32_t factor = mod_word(denominator, prime);
    for (const double coefficient : char_poly_hessenberg(image, modulus))
      *target++ = modulus.word.mul(modulus.canonical(coefficient), factor);
  }
  const WordBasis basis(primes);
  std::vector<Rational> polynomial(terms);
  for (std::size_t degree = 0; degree < terms; ++degree)
    polynomial[degree] = {basis.reconstruct_signed(&residues[degree], terms), denominator};
  return polynomial;
}

std::vector<Rational> char_poly_modular(const CountingRing& ring, const Matrix<Integer>& a) {
  const Integer& modulus = ring.characteristic();
  const auto size = static_cast<double>(a.rows());
  std::vector<Rational> polynomial(a.rows() + 1);
  Rational* target = polynomial.data();
  if (has_word_modulus(ring)) {
    const BlockModulus word(modulus.to_uint64());
    const Matrix<double> residues = to_balanced(a, word);
    for (const double coefficient : char_poly_hessenberg(residues, word))
      *target++ = word.canonical(coefficient);
    return polynomial;
  }
  const double cost = size * size * (size + 8) * product_cost(log2(modulus), log2(modulus));
  require_matrix_work(cost);
  if (is_long_modulus(modulus)) require_long_modulus_work(cost, modulus);
  std::optional<std::vector<Integer>> found;
  if (!WideResidues::holds(modulus) && a.rows() >= tuning::krylov_side) {
    if (const auto packed = PackedRing::of(ring)) found = char_poly_krylov(*packed, {a, packed->width});
  }
  if (!found) found = char_poly_hessenberg(a, modulus);
  for (Integer& coefficient : *found) *target++ = std::move(coefficient);
  return polynomial;
}

}  // namespace

std::vector<Rational> char_poly_of(const CountingRing& ring, const Operand& a) {
  require_square(a.numerators);
  if (ring.one().is_zero()) return {};
  // Up to here Berkowitz's algorithm takes no more products than Hessenberg's, and it needs no inverse. On
  // words, those cost less than its Integers.
  constexpr std::size_t most_without_inverses = 3;
  const bool is_modular = !ring.characteristic().is_zero();
  const bool has_words = is_modular && WideResidues::holds(ring.characteristic());
  if (is_modular && a.numerators.rows() > (has_words ? 1 : most_without_inverses))
    return char_poly_modular(ring, a.numerators);
  const auto size = static_cast<double>(a.numerators.rows());
  const double bits = char_poly_bits(a);
  require_bits(bits);
  require_matrix_bits(bits * size);
  const double one_prime = hessenberg_word_cost(size) + size * tuning::residue_join_cost +
                           image_cost(a.numerators, static_cast<double>(most_bits(a.numerators.entries())));
  const double modular_cost = is_modular || bits + 1 > limits::residue_bits
                                  ? INFINITY
                                  : tuning::residues_start_cost + (bits / word_prime_bits + 1) * one_prime;
  const double direct_cost = berkowitz_cost(ring, a);
  require_matrix_work(std::min(direct_cost, modular_cost));
  return direct_cost <= modular_cost ? char_poly_berkowitz(ring, a) : char_poly_multimodular(a, bits);
}

}  // namespace seminum::matrix
