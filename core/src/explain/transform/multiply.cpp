#include <algorithm>
#include <bit>

#include "explain/transform/transform_log.hpp"
#include "integer/divide/divide.hpp"
#include "integer/lists.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::explain {
namespace {

/// A root whose power n / 2 is -1, which is all that a transform of length n needs, or zero. The search stops
/// as soon as Euler's criterion shows the modulus to be composite.
Integer power_of_two_root(const Integer& modulus, std::size_t length) {
  const Integer minus_one = modulus - 1;
  if (modulus < 3 || !(minus_one % length).is_zero()) return 0;
  for (int base = 2; base < 100; ++base) {
    Integer root = seminum::mod_pow(base, minus_one / length, modulus);
    const Integer half_turn = seminum::mod_pow(root, length / 2, modulus);
    if (half_turn == minus_one) return root;
    if (half_turn != 1) break;
  }
  return 0;
}

/// Twice the largest size that a term of the product can have.
Integer product_range(std::span<const Integer> f, std::span<const Integer> g) {
  Integer largest;
  for (const Integer& term : g) {
    if (compare_magnitudes(term, largest) > 0) largest = abs(term);
  }
  Integer range = (sum_of_magnitudes(f) * largest) << 1;
  if (range.bit_length() > limits::explained_transform_bits) {
    fail(ErrorCode::limit_exceeded, "steps of the FFT are given for products with terms of up to {} bits",
         {limits::explained_transform_bits});
  }
  return range;
}

std::vector<Rational> log_values(StepLog& log, const char* title, const CountingRing& ring,
                                 std::span<const Integer> f, std::span<const Rational> powers) {
  std::vector<Rational> values(powers.size());
  for (std::size_t power = 0; power < f.size(); ++power) values[power] = ring.from_integer(f[power]);
  log_modular_transform(log, title, ring, values, powers);
  return values;
}

}  // namespace

std::vector<Integer> log_product_by_transform(StepLog& log, std::span<const Integer> f,
                                              std::span<const Integer> g, const Integer& preferred) {
  std::vector<Integer> product(f.size() + g.size() - 1);
  const std::size_t length = std::bit_ceil(std::max<std::size_t>(product.size(), 2));
  Integer modulus = preferred.bit_length() <= limits::explained_transform_bits ? preferred : 0;
  Integer root = power_of_two_root(modulus, length);
  const bool is_signed = root.is_zero();
  if (is_signed) modulus = product_range(f, g) / length * length + 1;
  while (root.is_zero()) {
    modulus += length;
    root = power_of_two_root(modulus, length);
  }
  log.table("root", "The root of unity", {"points", "modulus", "w"});
  log.row({length, modulus, root});
  log.line("root", "{}^{} = -1 (mod {})", {root, length / 2, modulus},
           message("so it is a root of unity w of order {}, enough for the product's terms", {length}));

  const CountingRing ring = CountingRing::residues(modulus);
  std::vector<Rational> powers = root_powers(root, length, modulus);
  std::vector<Rational> values = log_values(log, "Evaluate f at the powers of w", ring, f, powers);
  const std::vector<Rational> g_values = log_values(log, "Evaluate g at the powers of w", ring, g, powers);
  log.table("pointwise", "Multiply the values", {"k", "w^k", "f(w^k)", "g(w^k)", "product"});
  for (std::size_t index = 0; index < length; ++index) {
    const Rational value = ring.mul(values[index], g_values[index]);
    log.row({index, powers[index], values[index], g_values[index], value});
    log.line("pointwise", "{} * {} = {?} (mod {})", {values[index], g_values[index], value, modulus},
             message("the product's value at w^{}", {index}));
    values[index] = value;
  }

  std::reverse(powers.begin() + 1, powers.end());
  log_modular_transform(log, "Interpolate: the same transform with w inverted", ring, values, powers);
  log.table("scale", "Divide by the number of points", {"power", "value", "divided", "coefficient"});
  const Rational scale = ring.divide(1, length);
  for (std::size_t power = 0; power < product.size(); ++power) {
    const Rational residue = ring.mul(values[power], scale);
    product[power] = is_signed ? centred(residue.numerator(), modulus) : residue.numerator();
    log.row({power, values[power], residue, product[power]});
    log.line("scale", "{} * {}^-1 = {?} (mod {})", {values[power], length, product[power], modulus},
             message("divide by the number of points, for the coefficient of degree {}", {power}));
  }
  log.count(ring.counts());
  return product;
}

}  // namespace seminum::explain
