#pragma once

#include "poly/gcd/gcd.hpp"

namespace seminum::poly {

/// The resultant of two trimmed polynomials that are not zero, from the divisors of Euclid's algorithm.
/// Modulo a composite it may end in a ZeroDivisor. The observer is that of `euclid`, which begins with the
/// longer.
template <Ring R>
Element<R> resultant_by_euclid(const R& ring, Poly<R> f, Poly<R> g,
                               Observer<EuclidStep<Element<R>>> observer = {});

}  // namespace seminum::poly
