#include "primes/residues/sqrt_mod.hpp"

#include "integer/lists.hpp"
#include "primes/listable.hpp"
#include "primes/siqs/factor_base.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum {
namespace primes {
namespace {

/// Hensel lifting takes a root modulo p^j to one modulo p^2j, or for p = 2 modulo 2^(2j - 2).
Integer hensel_lift_sqrt(Integer root, const Integer& unit, const PrimePower& target,
                         Observer<Integer, Integer> observer) {
  const bool is_two = target.prime == 2;
  for (std::size_t precision = is_two ? 3 : 1; precision < target.exponent;) {
    precision = std::min(2 * precision - (is_two ? 2 : 0), target.exponent);
    const Integer modulus = pow(target.prime, precision);
    Integer error = root * root - unit;
    if (error.is_odd()) error += modulus;
    root = mod(root - (error >> 1) * mod_inverse(root, modulus), modulus);
    observer(root, modulus);
  }
  return root;
}

/// The steps that are shown are those of Tonelli and Shanks.
Integer first_root(const Integer& square, const Integer& prime, const SqrtObservers& observers) {
  if (observers.classes || prime.bit_length() > 31)
    return sqrt_mod_prime(square, prime, observers.approximation);
  return sqrt_mod_word(square.limbs()[0], prime.limbs()[0]);
}

/// The roots of a unit come in one pair; modulo 2^k, that pair is modulo 2^(k - 1).
ResidueClasses unit_roots(const Integer& unit, const PrimePower& part, const SqrtObservers& observers) {
  const bool is_two = part.prime == 2;
  ResidueClasses classes{{}, pow(part.prime, part.exponent - (is_two && part.exponent > 1 ? 1 : 0))};
  const bool is_square =
      is_two ? low_bits(unit, std::min<std::size_t>(part.exponent, 3)) == 1 : jacobi(unit, part.prime) > 0;
  if (!is_square) return classes;
  const Integer first = is_two ? 1 : first_root(unit % part.prime, part.prime, observers);
  classes.residues.push_back(hensel_lift_sqrt(first, unit, part, observers.lift) % classes.period);
  if (classes.period > 2) classes.residues.push_back(classes.period - classes.residues[0]);
  return classes;
}

ResidueClasses roots_modulo_power(const Integer& a, const PrimePower& part, const SqrtObservers& observers) {
  const auto& [prime, exponent] = part;
  const Integer residue = a % pow(prime, exponent);
  if (residue.is_zero()) return {std::vector<Integer>(1), pow(prime, (exponent + 1) / 2)};
  if (exponent == 1) return unit_roots(residue, part, observers);
  const std::size_t shared = valuation(residue, prime);
  if (shared % 2 != 0) return {{}, prime};
  const Integer scale = pow(prime, shared / 2);
  ResidueClasses classes = unit_roots(residue / scale / scale, {prime, exponent - shared}, observers);
  for (Integer& root : classes.residues) root *= scale;
  classes.period *= scale;
  return classes;
}

}  // namespace

std::vector<Integer> sqrt_mod_observed(const Integer& a, const Integer& modulus,
                                       const SqrtObservers& observers) {
  const Integer residue = mod(a, modulus);
  // This symbol rules out half of all numbers with no need of the factors.
  const bool is_ruled_out = !observers.classes && jacobi(residue, modulus >> modulus.trailing_zeros()) < 0;
  if (is_ruled_out) return {};

  const Factorization factors = factor(modulus);
  std::vector<ResidueClasses> parts(factors.size());
  Integer count = modulus;
  for (std::size_t index = 0; index < factors.size(); ++index) {
    ResidueClasses& classes = parts[index];
    classes = roots_modulo_power(residue, factors[index], observers);
    observers.classes(factors[index], classes);
    if (classes.residues.empty()) return {};
    count = count / classes.period * classes.residues.size();
  }
  require_listable("square roots", count, modulus);

  ResidueClasses joined{std::vector<Integer>(1), 1};
  for (const ResidueClasses& classes : parts) join_classes(joined, classes);
  std::vector<Integer>& roots = joined.residues;
  sort_ascending(roots);
  const std::size_t total = count.to_uint64();
  roots.reserve(total);
  for (std::size_t index = 0; roots.size() < total; ++index) roots.push_back(roots[index] + joined.period);
  return std::move(roots);
}

}  // namespace primes

std::vector<Integer> sqrt_mod(const Integer& a, const Integer& modulus) {
  return primes::sqrt_mod_observed(a, modulus, {});
}

}  // namespace seminum
