#pragma once

#include "primes/discrete_log/search.hpp"
#include "seminum/modular/congruence.hpp"
#include "seminum/primes/factor.hpp"

/// In all of these the base and the target are units.
namespace seminum::logarithms {

/// Shanks's baby-step giant-step: the least solution, if there is one below `bound`. The modulus is odd or
/// below 2^32.
std::optional<Integer> baby_giant(const Equation& equation, const Integer& bound, Search& search);
/// Its products.
double baby_giant_steps(double bound);

/// Pollard's rho, for a base of this prime order of which the target is known to be a power.
Integer pollard_rho_log(const Equation& equation, const Integer& order, Search& search);
/// Its products, on average.
double rho_steps(double order);

/// The order of a base modulo a prime p.
struct Order {
  Integer value = 1;
  Factorization factors;
  /// The true order is `value` times a divisor of this part of p - 1, whose primes were not found.
  Integer unfactored = 1;
  /// The primes of p - 1 that were found: all of them, where index calculus is within its limit.
  Factorization group;
};

Factorization factor_modulus(const Integer& modulus, Search& search);
Order order_of_base(const Equation& equation, Search& search);

/// For each of these prime powers, the value raised to all the others.
std::vector<Integer> project(const Integer& value, std::span<const PrimePower> factors,
                             const Integer& modulus, Search& search);

/// These two solve an equation modulo a prime that is known to have a solution, and give the least.
Integer pohlig_hellman(const Equation& equation, const Order& order, Search& search);
Integer index_calculus(const Equation& equation, const Order& order, Search& search);
/// About the nanoseconds that each takes.
double pohlig_hellman_work(const Order& order, const Integer& prime, DiscreteLogAlgorithm algorithm);
double index_calculus_work(const Integer& prime);

/// All the solutions modulo a power of a prime, from all those modulo the prime itself, or modulo 4 for 2.
std::optional<Congruence> lift_logarithm(const Equation& equation, Congruence known, Search& search);

/// The Chinese remainder theorem, reported.
std::optional<Congruence> join_congruences(std::span<const Integer> values, std::span<const Integer> moduli,
                                           Search& search);

}  // namespace seminum::logarithms
