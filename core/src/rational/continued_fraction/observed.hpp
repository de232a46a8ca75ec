#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/rational/continued_fraction.hpp"

namespace seminum {

/// The convergents of these quotients, of which all but the first are positive.
std::vector<Rational> convergents_of(std::span<const Integer> quotients);

/// One division of Euclid's algorithm, and the convergent that its quotient gives.
struct ConvergentStep {
  const Integer& dividend;
  const Integer& divisor;
  const Integer& quotient;
  const Integer& remainder;
  const Rational& convergent;
};

struct ApproximationObservers {
  /// Up to the first convergent whose denominator is past the bound.
  Observer<ConvergentStep> convergent;
  /// The largest quotient that keeps within the bound in place of the last, and the fraction that it gives.
  Observer<Integer, Rational> semiconvergent;
};

/// With observers, it takes one division at a time, and goes through a fraction that is within the bound too.
Rational best_approximation_observed(const Rational& x, const Integer& max_denominator,
                                     const ApproximationObservers& observers);

/// The complete quotient (sqrt(n) + offset) / divisor, and its floor.
struct SurdStep {
  const Integer& offset;
  const Integer& divisor;
  const Integer& quotient;
};

/// With an observer, it goes from sqrt(n) itself through the whole period, and does not mirror the first
/// half. `name` is what errors call n.
PeriodicContinuedFraction sqrt_continued_fraction_observed(const Integer& n, const char* name,
                                                           Observer<SurdStep> observer);

/// From a period that is not empty. The observer is shown the solution of x^2 - d y^2 = -1, if there is one.
PellSolution pell_from_period(const Integer& d, const PeriodicContinuedFraction& root,
                              Observer<PellSolution> negative = {});

}  // namespace seminum
