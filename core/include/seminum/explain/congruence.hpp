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

}  // namespace seminum::explain
