#pragma once

#include "seminum/poly/poly.hpp"

namespace seminum::poly {

/// g = x f + y h for the two polynomials f and h, with the cofactors of least degree.
template <class Coefficient>
struct Bezout {
  std::vector<Coefficient> g;
  std::vector<Coefficient> x;
  std::vector<Coefficient> y;
};

/// Monic over the rationals and modulo a prime. Over the integers it includes the gcd of the contents, and
/// its leading coefficient is positive. Any other modulus is refused.
template <BuiltInRing R>
Poly<R> gcd(const R& ring, const Poly<R>& f, const Poly<R>& g);

/// Over the rationals or modulo a prime.
template <BuiltInRing R>
Bezout<Element<R>> xgcd(const R& ring, const Poly<R>& f, const Poly<R>& g);

}  // namespace seminum::poly
