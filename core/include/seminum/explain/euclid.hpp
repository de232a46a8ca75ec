#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::explain {

/// One table of divisions for each value after the first.
Explained<Integer> gcd(std::span<const Integer> values);

/// The same tables, each followed by the lcm that its gcd gives.
Explained<Integer> lcm(std::span<const Integer> values);

/// The quotients, the remainders and both cofactor sequences.
Explained<Bezout> xgcd(const Integer& a, const Integer& b);

/// The table of xgcd for the modulus and the residue of a.
Explained<Integer> mod_inverse(const Integer& a, const Integer& modulus);

}  // namespace seminum::explain
