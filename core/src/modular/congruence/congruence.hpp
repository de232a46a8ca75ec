#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/congruence.hpp"

/// The solvers from the point where the extended gcd is known, whichever algorithm found it.
namespace seminum {

/// `bezout` is that of a and the modulus; its y is not used.
std::optional<Congruence> congruence_from_bezout(const Bezout& bezout, const Integer& b,
                                                 const Integer& modulus);

/// `bezout` is that of a and b.
std::optional<DiophantineSolutions> diophantine_from_bezout(const Bezout& bezout, const Integer& a,
                                                            const Integer& b, const Integer& c);

/// Refuses lists of different lengths, and a modulus below 1.
void require_congruences(std::span<const Integer> residues, std::span<const Integer> moduli);

/// The integers in both classes: first.value + first.modulus t, for the t that `observer` is shown.
std::optional<Congruence> intersect(const Congruence& first, const Congruence& second,
                                    Observer<Congruence> observer = {});

}  // namespace seminum
