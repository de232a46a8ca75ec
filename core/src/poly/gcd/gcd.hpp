#pragma once

#include "poly/terms.hpp"
#include "seminum/poly/gcd.hpp"

/// The algorithms behind gcd and xgcd. They take trimmed polynomials and do not check that a modulus is
/// prime.
namespace seminum::poly {

/// Refuses a modulus that is not prime, for which the residues are not a field.
void require_prime_modulus(const Integer& modulus);

/// Refuses xgcd over the integers.
[[noreturn]] void refuse_integer_xgcd();

/// One division of Euclid's algorithm on f and g. When cofactors are kept, remainder = x f + y g.
template <class Coefficient>
struct EuclidStep {
  const std::vector<Coefficient>& quotient;
  const std::vector<Coefficient>& remainder;
  const std::vector<Coefficient>& x;
  const std::vector<Coefficient>& y;
};

/// Given, before each division, how far the divisor's degree is below the dividend's, and its leading
/// coefficient. The half-gcd knows both, although it sees only the upper terms.
template <Ring R>
using DivisorObserver = Observer<std::size_t, Element<R>>;

/// The monic gcd over a field, with cofactors only if asked for: by the half-gcd modulo a prime, and one
/// observed division at a time over a CountingRing.
template <Ring R>
Bezout<Element<R>> euclid(const R& ring, Poly<R> f, Poly<R> g, bool with_cofactors,
                          Observer<EuclidStep<Element<R>>> observer = {}, DivisorObserver<R> on_divisor = {});

/// Replaces f and a shorter g by the two remainders of Euclid's algorithm on either side of half the degree
/// of f, modulo a prime.
template <Ring R>
void half_gcd_remainders(const R& ring, Poly<R>& f, Poly<R>& g);

/// The cofactor of g in the second of those remainders.
template <Ring R>
Poly<R> half_gcd_cofactor(const R& ring, Poly<R> f, Poly<R> g);

/// Thrown from a DivisorObserver, and caught by its owner, when Euclid's algorithm modulo a composite meets a
/// leading coefficient that is no unit.
struct ZeroDivisor {
  Integer value;
};

/// The monic gcd modulo a prime.
template <Ring R>
Poly<R> gcd_modulo_prime(const R& ring, Poly<R> f, Poly<R> g) {
  return euclid(ring, std::move(f), std::move(g), false).g;
}

/// The modular gcd (Brown, Collins) of primitive polynomials with positive leading coefficients.
Poly<Integers> gcd_multimodular(const Poly<Integers>& f, const Poly<Integers>& g);

Bezout<Rational> xgcd_multimodular(const Poly<Rationals>& f, const Poly<Rationals>& g);

}  // namespace seminum::poly
