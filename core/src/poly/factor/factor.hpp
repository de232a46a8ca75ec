#pragma once

#include "poly/stage.hpp"
#include "seminum/poly/factor.hpp"

namespace seminum::poly {

/// `factor` over the integers if the modulus is 0, and otherwise modulo that prime.
Factorization<Integer> factor_observed(const Poly<Integers>& f, const Integer& modulus,
                                       const StageObserver& observer);
Factorization<Rational> factor_observed(const Poly<Rationals>& f, const StageObserver& observer);

/// The irreducible factors over the integers of a primitive squarefree f.
std::vector<Poly<Integers>> zassenhaus(Poly<Integers> f, const StageObserver& observer);

/// Divides such an f by its cyclotomic factors, and returns them.
std::vector<Poly<Integers>> remove_cyclotomic(Poly<Integers>& f, const StageObserver& observer);

/// Multifactor Hensel lifting: the monic factors of f modulo p^digits above its coprime monic factors modulo
/// p, in their order.
std::vector<Poly<Integers>> hensel_lift_factors(const Poly<Integers>& f, const WordResidues& field,
                                                std::span<const Poly<WordResidues>> factors,
                                                std::size_t digits);

/// The bits that the modulus of `recombine` must have, for this many modular factors.
std::size_t recombination_bits(const Poly<Integers>& f, std::size_t factors);

/// Zassenhaus recombination: the irreducible factors of f over the integers, from all its monic factors
/// modulo a prime power.
std::vector<Poly<Integers>> recombine(Poly<Integers> f, const Residues& ring,
                                      std::vector<Poly<Integers>> lifted, const StageObserver& observer);

}  // namespace seminum::poly
