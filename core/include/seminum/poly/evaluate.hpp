#pragma once

#include "seminum/poly/poly.hpp"

namespace seminum::poly {

template <BuiltInOrCountingRing R>
Element<R> evaluate(const R& ring, const Poly<R>& f, const Element<R>& x);

/// The value at each point, in their order.
template <BuiltInRing R>
std::vector<Element<R>> evaluate_many(const R& ring, const Poly<R>& f, const std::vector<Element<R>>& xs);

/// The one polynomial with no more terms than points that has these values at them. Modulo m, any two points
/// must differ by a unit.
template <BuiltInRing R>
Poly<R> interpolate(const R& ring, const std::vector<Element<R>>& xs, const std::vector<Element<R>>& ys);

/// f(g(x)).
template <BuiltInRing R>
Poly<R> compose(const R& ring, const Poly<R>& f, const Poly<R>& g);

}  // namespace seminum::poly
