#pragma once

#include <optional>

#include "seminum/rational/rational.hpp"

namespace seminum {

/// The fraction congruent to a whose numerator and denominator are at most sqrt(m / 2) in size.
std::optional<Rational> rational_reconstruct(const Integer& a, const Integer& modulus);

/// The same with a bound for each. When twice their product is below m, there is at most one such fraction,
/// and it is found.
std::optional<Rational> rational_reconstruct(const Integer& a, const Integer& modulus,
                                             const Integer& numerator_bound,
                                             const Integer& denominator_bound);

}  // namespace seminum
