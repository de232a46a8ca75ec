#pragma once

#include "modular/congruence/residue_classes.hpp"
#include "seminum/base/observer.hpp"
#include "seminum/primes/factor.hpp"
#include "seminum/primes/residues.hpp"

namespace seminum::primes {

/// One step of Tonelli-Shanks: root^2 = a error modulo the prime, where the error has order
/// 2^error_twos.
struct ShanksStep {
  const Integer& prime;
  const Integer& root;
  const Integer& error;
  std::size_t error_twos;
};

struct SqrtObservers {
  Observer<ShanksStep> approximation;
  /// A root, and the power of a prime modulo which it has just become one.
  Observer<Integer, Integer> lift;
  /// The roots modulo each prime power.
  Observer<PrimePower, ResidueClasses> classes;
};

/// One root of a, which is a square and not zero modulo the odd prime. Calls with one prime save a power each
/// by sharing `kept_generator`, which starts at zero.
Integer sqrt_mod_prime(const Integer& a, const Integer& prime, Observer<ShanksStep> observer = {},
                       Integer* kept_generator = nullptr);

std::vector<Integer> sqrt_mod_observed(const Integer& a, const Integer& modulus,
                                       const SqrtObservers& observers);

}  // namespace seminum::primes
