#pragma once

#include "seminum/poly/poly.hpp"

namespace seminum::poly {

/// f^exponent modulo g; a negative exponent inverts. Modulo m, g must lead with a unit. Over the integers it
/// is the result over the rationals, which must be whole.
template <BuiltInRing R>
Poly<R> pow_mod(const R& ring, const Poly<R>& f, const Integer& exponent, const Poly<R>& g);

/// The u of lower degree than g with f u = 1 modulo g, under the same conditions. m need not be prime.
template <BuiltInRing R>
Poly<R> inverse_mod(const R& ring, const Poly<R>& f, const Poly<R>& g);

/// The determinant of Sylvester's matrix, with the rows of f first: 1 for two constants, and 0 if either
/// polynomial is zero.
template <BuiltInRing R>
Element<R> resultant(const R& ring, const Poly<R>& f, const Poly<R>& g);

/// 1 for a linear polynomial, and 0 for a constant.
template <BuiltInRing R>
Element<R> discriminant(const R& ring, const Poly<R>& f);

/// Whether f is neither a constant nor a product of two polynomials of lower degree. A modulus must be prime.
template <BuiltInRing R>
bool is_irreducible(const R& ring, const Poly<R>& f);

/// The polynomial whose roots are the primitive n-th roots of unity, for n >= 1.
template <BuiltInRing R>
Poly<R> cyclotomic(const R& ring, const Integer& n);

/// The polynomial without a constant term whose derivative is f. Where a modulus leaves a choice, each
/// coefficient is the least.
template <BuiltInRing R>
Poly<R> integral(const R& ring, const Poly<R>& f);

}  // namespace seminum::poly
