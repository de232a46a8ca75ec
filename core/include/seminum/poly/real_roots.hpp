#pragma once

#include "seminum/poly/poly.hpp"

namespace seminum::poly {

/// lo = hi for a rational root. Any other lies strictly between two neighbouring decimals.
struct RealRoot {
  Rational lo;
  Rational hi;
  std::size_t multiplicity = 0;
};

/// The distinct real roots, ascending, in disjoint closed intervals at most 10^-places wide. The ends have
/// more places only where two roots are too close for that many.
std::vector<RealRoot> real_roots(const Poly<Rationals>& f, std::size_t places);

/// The start and up to `steps` iterates of x - f(x) / f'(x), which end early at a root. An iterate is exact
/// while its denominator is at most 10^places, and is otherwise rounded to that many places.
std::vector<Rational> newton_iterates(const Poly<Rationals>& f, const Rational& start, std::size_t steps,
                                      std::size_t places);

}  // namespace seminum::poly
