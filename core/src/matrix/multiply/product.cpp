#include "matrix/multiply/product.hpp"

#include <bit>
#include <cmath>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "integer/crt/word_basis.hpp"
#include "matrix/cost.hpp"
#include "matrix/images.hpp"
#include "matrix/packed/operations.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::matrix {
namespace {

struct ProductPlan {
  ProductPlan(Shape a, Shape b, double a_bits, double b_bits) {
    const auto inner = static_cast<double>(a.columns);
    const double entries = static_cast<double>(a.rows) * static_cast<double>(b.columns);
    bits = a_bits + b_bits + std::log2(inner + 1);
    plain_cost = entries * inner * product_cost(a_bits, b_bits);
    const double primes = bits / word_prime_bits + 1;
    const double each_entry = tuning::block_product_cost * inner + 10 + std::min(primes, 400.0);
    modular_cost = tuning::residues_start_cost + entries * 3 * tuning::integer_call_cost +
                   primes * (tuning::residue_join_cost + image_cost(a, a_bits) + image_cost(b, b_bits) +
                             entries * each_entry);
    if (bits >= limits::residue_bits || bits * entries > limits::matrix_bits) modular_cost = INFINITY;
  }

  /// Every sum along the way is below 2 to this power in size.
  double bits;
  double plain_cost;
  double modular_cost;
};

Matrix<Integer> mul_in_doubles(const Matrix<Integer>& a, const Matrix<Integer>& b) {
  Matrix<double> negated(a.rows(), b.columns());
  subtract_product(negated, to_doubles(a), to_doubles(b));
  Matrix<Integer> product(a.rows(), b.columns());
  const double* source = negated.entries().data();
  for (Integer& entry : product.entries()) entry = -static_cast<std::int64_t>(*source++);
  return product;
}

Matrix<Integer> mul_multimodular(const Matrix<Integer>& a, const Matrix<Integer>& b, double bits,
                                 MulAlgorithm algorithm) {
  const Primes primes = primes_beyond(bits + 1);
  Matrix<Integer> product(a.rows(), b.columns());
  const std::size_t entries = product.entries().size();
  std::vector<std::uint32_t> residues(primes.size() * entries);
  std::uint32_t* target = residues.data();
  Images left(a, primes);
  Images right(b, primes);
  for (const std::uint32_t prime : primes) {
    const BlockModulus modulus(prime);
    const Matrix<double> image =
        mul_residues(left.next_as_matrix(), right.next_as_matrix(), modulus, algorithm);
    for (const double residue : image.entries()) *target++ = modulus.canonical(residue);
  }
  const WordBasis basis(primes);
  const std::uint32_t* source = residues.data();
  for (Integer& entry : product.entries()) entry = basis.reconstruct_signed(source++, entries);
  return product;
}

Matrix<Integer> mul_schoolbook(const Matrix<Integer>& a, const Matrix<Integer>& b) {
  Matrix<Integer> product(a.rows(), b.columns());
  for (std::size_t row = 0; row < a.rows(); ++row) {
    for (std::size_t inner = 0; inner < a.columns(); ++inner) {
      const Integer& factor = a(row, inner);
      if (factor.is_zero()) continue;
      const Integer* term = b.row(inner).data();
      for (Integer& entry : product.row(row)) Integers::add_product(entry, factor, *term++);
    }
  }
  return product;
}

/// The mean length of the entries, which the size of a product follows where the longest would mislead.
double mean_bits(const Matrix<Integer>& a) {
  double bits = 0;
  for (const Integer& entry : a.entries()) bits += static_cast<double>(entry.bit_length());
  return bits / static_cast<double>(a.entries().size());
}

/// A packed product costs the same whatever its entries, and short ones are multiplied sooner as integers.
bool pays_to_pack(const Integer& modulus, const Matrix<Integer>& a, const Matrix<Integer>& b) {
  if (modulus.is_zero()) return false;
  const auto bits = static_cast<double>(modulus.bit_length());
  return WideResidues::holds(modulus) ||
         (mean_bits(a) + mean_bits(b) > bits / 2 &&
          2 * bits * static_cast<double>(a.rows() * b.columns()) <= static_cast<double>(limits::matrix_bits));
}

}  // namespace

double integer_product_cost(std::size_t size, double bits) {
  const ProductPlan plan({size, size}, {size, size}, bits, bits);
  return std::min(plan.plain_cost, plan.modular_cost);
}

Matrix<Integer> mul_integers(const Matrix<Integer>& a, const Matrix<Integer>& b, MulAlgorithm algorithm) {
  if (a.entries().empty() || b.entries().empty()) return {a.rows(), b.columns()};
  const ProductPlan plan(a, b, static_cast<double>(most_bits(a.entries())),
                         static_cast<double>(most_bits(b.entries())));
  if (plan.bits < 53 && algorithm != MulAlgorithm::strassen) return mul_in_doubles(a, b);
  const ProductPlan typical(a, b, mean_bits(a), mean_bits(b));
  require_bits(plan.bits - std::bit_width(a.columns()));
  require_matrix_bits(typical.bits * static_cast<double>(a.rows() * b.columns()));
  require_matrix_work(std::min(typical.plain_cost, plan.modular_cost));
  if (plan.modular_cost < typical.plain_cost) return mul_multimodular(a, b, plan.bits, algorithm);
  const bool has_long_entries = typical.bits >= 2 * tuning::integer_strassen_bits;
  if (algorithm == MulAlgorithm::classical || (algorithm == MulAlgorithm::automatic && !has_long_entries))
    return mul_schoolbook(a, b);
  const CountingRing ring = CountingRing::rationals();
  const RingAlgebra algebra{ring};
  const std::size_t side = least_strassen_side(a, b, algorithm, tuning::integer_strassen);
  return Operand(Strassen(algebra, side).multiply(to_rationals(a), to_rationals(b))).numerators;
}

Matrix<Rational> from_balanced(const Matrix<double>& a, const BlockModulus& modulus) {
  Matrix<Rational> result(a.rows(), a.columns());
  const double* source = a.entries().data();
  for (Rational& entry : result.entries()) entry = modulus.canonical(*source++);
  return result;
}

Matrix<Rational> product_of(const CountingRing& ring, const Operand& a, const Operand& b,
                            MulAlgorithm algorithm) {
  require_product_shapes(a.numerators, b.numerators);
  if (algorithm == MulAlgorithm::automatic &&
      pays_to_pack(ring.characteristic(), a.numerators, b.numerators)) {
    if (const auto packed = PackedRing::of(ring))
      return unpack_as_rationals(
          packed_product(*packed, {a.numerators, packed->width}, {b.numerators, packed->width}));
  }
  if (has_word_modulus(ring)) {
    const BlockModulus modulus(ring.characteristic().to_uint64());
    return from_balanced(mul_residues(to_balanced(a.numerators, modulus), to_balanced(b.numerators, modulus),
                                      modulus, algorithm),
                         modulus);
  }
  Matrix<Integer> numerators = mul_integers(a.numerators, b.numerators, algorithm);
  Matrix<Rational> product(numerators.rows(), numerators.columns());
  const bool is_whole = a.denominators.empty() && b.denominators.empty();
  for (std::size_t row = 0; row < product.rows(); ++row) {
    Integer* source = numerators.row(row).data();
    Rational* target = product.row(row).data();
    for (std::size_t column = 0; column < product.columns(); ++column) {
      if (!ring.characteristic().is_zero()) source[column] = mod(source[column], ring.characteristic());
      target[column] = is_whole ? Rational(std::move(source[column]))
                                : Rational(source[column], a.denominator(row) * b.denominator(column));
    }
  }
  return product;
}

}  // namespace seminum::matrix
