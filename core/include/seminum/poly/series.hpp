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

// Each of these gives its result modulo x^terms. Over the integers it must be whole.

/// The sum of f^k / k!, for an f without a constant term. Modulo m, each k that reaches the result must be a
/// unit.
template <BuiltInRing R>
Poly<R> exp_series(const R& ring, const Poly<R>& f, std::size_t terms);

/// The sum of -(1 - f)^k / k, for an f that begins with 1. Modulo m, the same holds of k.
template <BuiltInRing R>
Poly<R> log_series(const R& ring, const Poly<R>& f, std::size_t terms);

/// f^exponent. A negative exponent needs a constant term that is a unit. A fraction needs f to begin with 1
/// and, modulo m, a denominator that is a unit.
template <BuiltInRing R>
Poly<R> pow_series(const R& ring, const Poly<R>& f, const Rational& exponent, std::size_t terms);

/// f(g(x)). If g has a constant term, every term of the polynomial f counts.
template <BuiltInRing R>
Poly<R> compose_series(const R& ring, const Poly<R>& f, const Poly<R>& g, std::size_t terms);

/// The g with f(g(x)) = x, for an f without a constant term whose coefficient of x is a unit.
template <BuiltInRing R>
Poly<R> revert_series(const R& ring, const Poly<R>& f, std::size_t terms);

}  // namespace seminum::poly
