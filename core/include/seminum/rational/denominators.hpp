#pragma once

#include <vector>

#include "seminum/rational/rational.hpp"

namespace seminum {

/// Fractions written over their least common denominator.
struct CommonDenominator {
  std::vector<Integer> numerators;
  Integer denominator;
};

CommonDenominator clear_denominators(std::span<const Rational> values);

/// Each numerator over the denominator, in lowest terms.
std::vector<Rational> over_denominator(std::span<const Integer> numerators, const Integer& denominator);

}  // namespace seminum
