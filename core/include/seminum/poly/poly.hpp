#pragma once

#include <vector>

#include "seminum/ring/rings.hpp"

namespace seminum::poly {

/// Coefficients in the ring's canonical form, constant term first. Results have no trailing zeros, so zero is
/// empty. Write `poly::mul(Integers{}, {1, 0, 1}, {1, -1, 2})`.
template <Ring R>
using Poly = std::vector<Element<R>>;

/// Drops trailing zeros.
template <BuiltInOrCountingRing R>
void trim(const R& ring, Poly<R>& f);

/// Brings rational coefficients into the ring.
template <BuiltInOrCountingRing R>
Poly<R> from_rationals(const R& ring, std::span<const Rational> coefficients);

template <BuiltInOrCountingRing R>
Poly<R> add(const R& ring, const Poly<R>& f, const Poly<R>& g);

template <BuiltInOrCountingRing R>
Poly<R> sub(const R& ring, const Poly<R>& f, const Poly<R>& g);

template <BuiltInOrCountingRing R>
Poly<R> scale(const R& ring, const Poly<R>& f, const Element<R>& factor);

template <BuiltInOrCountingRing R>
Poly<R> derivative(const R& ring, const Poly<R>& f);

/// x^degree f(1 / x), for a degree no less than that of f, which is the default.
template <BuiltInOrCountingRing R>
Poly<R> reverse(const R& ring, const Poly<R>& f, std::optional<std::size_t> degree = std::nullopt);

}  // namespace seminum::poly
