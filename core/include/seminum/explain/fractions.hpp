#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/rational/continued_fraction.hpp"

namespace seminum::explain {

/// Long division, until a remainder is zero or comes again.
Explained<std::string> to_repeating(const Rational& x);

/// The divisions of Euclid's algorithm.
Explained<std::vector<Integer>> continued_fraction(const Rational& x);

/// Each division, with the convergent that it gives and how far that is from x.
Explained<std::vector<Rational>> convergents(const Rational& x);

/// The convergents up to the first past the bound, and the two fractions between which the choice lies.
Explained<Rational> best_approximation(const Rational& x, const Integer& max_denominator);

/// The complete quotients (sqrt(n) + P) / Q of one period.
Explained<PeriodicContinuedFraction> sqrt_continued_fraction(const Integer& n);

/// The period, and x^2 - d y^2 at each of its convergents.
Explained<std::optional<PellSolution>> solve_pell(const Integer& d);

}  // namespace seminum::explain
