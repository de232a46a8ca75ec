#pragma once

#include <optional>
#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The Jacobi symbol (a / n) for an odd positive n: -1, 0 or 1.
int jacobi(const Integer& a, const Integer& n);

/// The least k > 0 with a^k = 1 modulo m. ErrorCode::not_invertible when a and m share a factor.
Integer order(const Integer& a, const Integer& modulus);

/// The least residue whose powers are all the units, where there is one.
std::optional<Integer> primitive_root(const Integer& modulus);

/// Every x in [0, m) with x^2 = a modulo m, ascending.
std::vector<Integer> sqrt_mod(const Integer& a, const Integer& modulus);

}  // namespace seminum
