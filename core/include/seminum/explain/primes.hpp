#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/primes/certificate.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum::explain {

/// The powers of the strong test to base 2, and the verdict of the Lucas test.
Explained<bool> is_prime(const Integer& n);
/// Each divisor tried, with its remainder.
Explained<bool> is_prime_trial(const Integer& n);
/// The powers of each base, up to the first witness.
Explained<bool> is_prime_miller_rabin(const Integer& n, std::span<const Integer> bases);

/// For version 2, the curve orders that were tried, the class polynomials and the curves. Then the steps of
/// the certificate, with the power that each rests on.
Explained<std::optional<PrimeCertificate>> prove_prime(const Integer& n);
Explained<std::optional<PrimeCertificate>> prove_prime(const Integer& n, ProofAlgorithm algorithm,
                                                       const WorkOptions& options = {});

/// The sieve of Eratosthenes: what each prime crosses out. A range too long or too high has no steps.
Explained<std::vector<Integer>> primes_between(const Integer& low, const Integer& high);

/// The count beside x / ln x, at powers of ten and at even distances.
Explained<std::uint64_t> prime_count(const Integer& n);

/// Each split, with the method that found it.
Explained<Factorization> factor(const Integer& n, const FactorOptions& options = {});

/// Methods for pencil and paper, for numbers below 10^12: trial division, Fermat's difference of squares, and
/// Pollard's rho with Floyd's two walkers. Every attempt is a line.
enum class FactorAlgorithm { automatic, trial, fermat, rho };
Explained<Factorization> factor(const Integer& n, FactorAlgorithm algorithm,
                                const FactorOptions& options = {});

/// The share of each prime power.
Explained<Integer> totient(const Integer& n);

/// Each use of quadratic reciprocity.
Explained<int> jacobi(const Integer& a, const Integer& n);

/// The powers that decide them.
Explained<Integer> order(const Integer& a, const Integer& modulus);
Explained<std::optional<Integer>> primitive_root(const Integer& modulus);

/// The approximations of Tonelli and Shanks, the lifts, and the roots modulo each prime power.
Explained<std::vector<Integer>> sqrt_mod(const Integer& a, const Integer& modulus);

}  // namespace seminum::explain
