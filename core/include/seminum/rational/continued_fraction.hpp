#pragma once

#include <optional>
#include <vector>

#include "seminum/rational/rational.hpp"

namespace seminum {

/// The quotients of x = a0 + 1 / (a1 + 1 / ...), in quasi-linear time. The first is the floor of x, and the
/// last is above 1 unless it is the only one.
std::vector<Integer> continued_fraction(const Rational& x);

/// The fractions that the first one, two, ... quotients give. The last is x.
std::vector<Rational> convergents(const Rational& x);

/// The nearest fraction to x with a denominator of at most `max_denominator`, which is at least 1. Of two
/// equally near, that with the smaller denominator, and then the smaller.
Rational best_approximation(const Rational& x, const Integer& max_denominator);

/// The quotients are `integer`, and then `period` again and again.
struct PeriodicContinuedFraction {
  Integer integer;
  std::vector<Integer> period;
};

/// The continued fraction of the square root of n >= 0. The period is empty for a square.
PeriodicContinuedFraction sqrt_continued_fraction(const Integer& n);

struct PellSolution {
  Integer x;
  Integer y;

  friend bool operator==(const PellSolution&, const PellSolution&) = default;
};

/// The least positive x and y with x^2 - d y^2 = 1, for d >= 0. There are none for a square.
std::optional<PellSolution> solve_pell(const Integer& d);

}  // namespace seminum
