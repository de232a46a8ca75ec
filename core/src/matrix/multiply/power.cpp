#include "integer/power/binary_power.hpp"

#include <cmath>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "matrix/cost.hpp"
#include "matrix/elimination/linear_system.hpp"
#include "matrix/images.hpp"
#include "matrix/multiply/product.hpp"
#include "matrix/packed/operations.hpp"
#include "ring/dividing_ring.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::matrix {
namespace {

/// A^exponent, over one denominator and in lowest terms.
struct Power {
  Matrix<Integer> numerators;
  Integer denominator;
  double exponent;
};

double height_of(const Power& power) {
  return static_cast<double>(std::max(most_bits(power.numerators.entries()), power.denominator.bit_length()));
}

/// Refuses as soon as an early power proves that the last would be too large. The entries' own growth proves
/// nothing at first: those of [1 1; 0 1] grow, but only as a polynomial in the exponent.
void require_final_power_fits(const Power& power, double base_bits, double final_exponent) {
  const std::size_t size = power.numerators.rows();
  const auto order = static_cast<double>(size);
  Integer trace;
  for (std::size_t index = 0; index < size; ++index) trace += power.numerators(index, index);
  // An eigenvalue is at least the trace over the size. And no polynomial growth passes this allowance.
  const double by_trace = log2(trace) - log2(power.denominator) - std::log2(order) - 0.01;
  const double by_height = height_of(power) - order * (2 * base_bits + std::log2(4 * order * power.exponent));
  const double proven_bits = std::max(by_trace, by_height);
  if (!(proven_bits > 0)) return;
  const double bits = proven_bits * (final_exponent / power.exponent);
  require_bits(bits);
  double long_entries = 0;
  for (const Integer& entry : power.numerators.entries())
    if (2 * static_cast<double>(entry.bit_length()) > proven_bits) ++long_entries;
  require_matrix_bits(bits * long_entries);
}

/// Refuses if squarings like that of this power would take too long. Only residues far from both 0 and the
/// modulus count, since a power with entries such as -1 may soon be the identity.
void require_squarings_affordable(const Matrix<Integer>& power, const Integer& modulus, double squarings) {
  const std::size_t bits = modulus.bit_length();
  double long_entries = 0;
  for (const Integer& entry : power.entries())
    if (2 * entry.bit_length() > bits && 2 * (modulus - entry).bit_length() > bits) ++long_entries;
  if (long_entries == 0) return;
  const auto length = static_cast<double>(bits);
  const double density = long_entries / static_cast<double>(power.entries().size());
  const double cost = density * density * integer_product_cost(power.rows(), length) +
                      long_entries * tuning::remainder_products * product_cost(length, length);
  require_long_modulus_work(squarings * cost, modulus);
}

Matrix<Rational> power_of_integers(const Integer& modulus, const Operand& a, const Integer& exponent) {
  Power base{a.numerators, lcm(a.denominators), 1};
  for (std::size_t row = 0; row < a.denominators.size(); ++row) {
    const Integer factor = base.denominator / a.denominators[row];
    for (Integer& entry : base.numerators.row(row)) entry *= factor;
  }
  const double base_bits = height_of(base);
  auto squarings_left = static_cast<double>(exponent.bit_length());
  const Power power = binary_power(base, exponent, [&](const Power& first, const Power& second) {
    // Entries that grow slowly never pass a size, but a long exponent repeats the work on them.
    if (&first == &second && --squarings_left > 64)
      require_matrix_work(squarings_left * integer_product_cost(first.numerators.rows(), height_of(first)));
    if (&first == &second && is_long_modulus(modulus))
      require_squarings_affordable(first.numerators, modulus, squarings_left);
    if (modulus.is_zero()) require_final_power_fits(first, base_bits, exponent.to_double());
    Power next{mul_integers(first.numerators, second.numerators, MulAlgorithm::automatic),
               first.denominator * second.denominator, first.exponent + second.exponent};
    const std::span<Integer> entries = next.numerators.entries();
    Integer common = next.denominator;
    for (Integer& entry : entries) {
      if (!modulus.is_zero()) entry = mod(entry, modulus);
      if (common != 1) common = gcd(common, entry);
    }
    if (common == 1) return next;
    for (Integer& entry : entries) entry /= common;
    next.denominator /= common;
    return next;
  });
  Matrix<Rational> result(power.numerators.rows(), power.numerators.rows());
  write_fractions(power.numerators.entries(), power.denominator, result.entries().data(), 1);
  return result;
}

Matrix<Rational> inverse_in_ring(const CountingRing& ring, const Operand& a) {
  return from_rationals(ring, inverse_of(dividing_ring(ring), a));
}

}  // namespace

void require_power_work(const Integer& exponent, double product_work) {
  require_matrix_work(2 * log2(exponent) * (product_work + tuning::block_pivot_cost));
}

Matrix<Rational> power_of(const CountingRing& ring, const Operand& a, const Integer& exponent) {
  require_square(a.numerators);
  const std::size_t size = a.numerators.rows();
  if (const auto packed = PackedRing::of(ring))
    return unpack_as_rationals(packed_power(*packed, {a.numerators, packed->width}, exponent));
  if (exponent.is_zero() || size == 0) return identity(ring, size);
  const Integer& characteristic = ring.characteristic();
  require_power_work(exponent, integer_product_cost(size, static_cast<double>(characteristic.bit_length())));
  if (characteristic == 1) return {size, size};
  if (exponent.is_negative()) return power_of(ring, Operand(inverse_in_ring(ring, a)), -exponent);
  return power_of_integers(characteristic, a, exponent);
}

}  // namespace seminum::matrix
