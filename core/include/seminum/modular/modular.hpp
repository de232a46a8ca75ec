#pragma once

#include <optional>

#include "seminum/integer/divide.hpp"
#include "seminum/rational/rational.hpp"

namespace seminum {

/// The inverse in [0, m), or an error that gives the common factor.
Integer mod_inverse(const Integer& a, const Integer& modulus);
std::optional<Integer> try_mod_inverse(const Integer& a, const Integer& modulus);

/// base^exponent in [0, m) for any modulus; a negative exponent inverts. Not constant-time.
Integer mod_pow(const Integer& base, const Integer& exponent, const Integer& modulus);

/// The numerator times the inverse of the denominator.
Integer mod_rational(const Rational& a, const Integer& modulus);

}  // namespace seminum
