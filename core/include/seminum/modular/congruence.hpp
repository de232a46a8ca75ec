#pragma once

#include <optional>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// All the integers congruent to `value`, which is in [0, modulus).
struct Congruence {
  Integer value;
  Integer modulus;
};

/// The points (x + t dx, y + t dy) for all integers t.
struct DiophantineSolutions {
  Integer x;
  Integer y;
  Integer dx;
  Integer dy;
};

/// The x with a x = b (mod m).
std::optional<Congruence> solve_congruence(const Integer& a, const Integer& b, const Integer& modulus);

/// The solutions of a x + b y = c, with dx = b / g and dy = -a / g for g = gcd(a, b). x is the least that is
/// not negative or, when b is 0, y is 0. Refuses 0 x + 0 y = 0, whose solutions are no line.
std::optional<DiophantineSolutions> solve_diophantine(const Integer& a, const Integer& b, const Integer& c);

/// The x with x = residues[i] (mod moduli[i]) for every i. The moduli need not be coprime.
std::optional<Congruence> crt(std::span<const Integer> residues, std::span<const Integer> moduli);

}  // namespace seminum
