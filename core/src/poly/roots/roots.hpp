#pragma once

#include "poly/stage.hpp"
#include "seminum/poly/roots.hpp"

namespace seminum::poly {

/// The distinct roots, in any order, of an f that is not zero modulo the prime.
std::vector<Integer> roots_modulo_prime(const Poly<Integers>& f, const Integer& prime,
                                        const StageObserver& observer);

/// `roots` over the integers if the modulus is 0, and otherwise modulo it.
std::vector<Integer> roots_observed(const Poly<Integers>& f, const Integer& modulus,
                                    const StageObserver& observer);

std::vector<Integer> roots_modulo(const Poly<Integers>& f, const Integer& modulus,
                                  const StageObserver& observer);
std::vector<Rational> rational_roots(const Poly<Integers>& f, const StageObserver& observer);

}  // namespace seminum::poly
