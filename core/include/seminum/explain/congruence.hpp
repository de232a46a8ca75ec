#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/modular/congruence.hpp"

namespace seminum::explain {

/// The table of xgcd, then how the solutions follow from it.
Explained<std::optional<Congruence>> solve_congruence(const Integer& a, const Integer& b,
                                                      const Integer& modulus);
Explained<std::optional<DiophantineSolutions>> solve_diophantine(const Integer& a, const Integer& b,
                                                                 const Integer& c);

/// Takes in one congruence a row, and stops at the first that contradicts those before it.
Explained<std::optional<Congruence>> crt(std::span<const Integer> residues, std::span<const Integer> moduli);

/// Euclid's algorithm, stopped half way.
Explained<std::optional<Rational>> rational_reconstruct(const Integer& a, const Integer& modulus);

/// p^-v for the highest power p^v that divides a - b, and 0 for equal numbers. p need not be prime.
Explained<Rational> padic_distance(const Integer& a, const Integer& b, const Integer& p);

/// The residues that have an inverse. Each other one is shown with a partner that takes it to 0.
Explained<std::vector<Integer>> units(const Integer& modulus);

}  // namespace seminum::explain
