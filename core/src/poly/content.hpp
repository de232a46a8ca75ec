#pragma once

#include "seminum/poly/poly.hpp"

/// Normal forms of trimmed polynomials. Zero stays zero.
namespace seminum::poly {

/// The gcd of the coefficients, with the sign of the leading one.
Integer content(const Poly<Integers>& f);

/// The multiple of f with coprime integer coefficients and a positive leading one.
Poly<Integers> primitive_part(const Poly<Integers>& f);
Poly<Integers> primitive_part(const Poly<Rationals>& f);

/// f over its leading coefficient, which is a unit.
template <Ring R>
Poly<R> monic(const R& ring, const Poly<R>& f);

/// The image of an integer polynomial in the ring, trimmed.
template <Ring R>
Poly<R> reduce(const R& ring, const Poly<Integers>& f);

}  // namespace seminum::poly
