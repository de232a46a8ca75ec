#pragma once

#include "seminum/poly/poly.hpp"

namespace seminum::poly {

/// The inverse modulo x^terms. The constant term must be a unit.
template <BuiltInOrCountingRing R>
Poly<R> inverse_series(const R& ring, const Poly<R>& f, std::size_t terms);

/// y modulo x^terms with phi[0] + phi[1] y + phi[2] y^2 + ... = 0 and y(0) = start, a simple root at x = 0.
template <BuiltInOrCountingRing R>
Poly<R> series_root(const R& ring, const std::vector<Poly<R>>& phi, const Element<R>& start,
                    std::size_t terms);

}  // namespace seminum::poly
