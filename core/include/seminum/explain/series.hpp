#pragma once

#include "seminum/explain/poly.hpp"

/// The steps of power series, of arithmetic modulo a polynomial and of resultants, over the rings of
/// explain/poly.hpp.
namespace seminum::explain {
namespace poly {

/// Newton's iteration on log y = f.
Explained<Poly> exp_series(const CountingRing& ring, const Poly& f, std::size_t terms);

/// Newton's iteration for 1 / f, and the integral of f' / f.
Explained<Poly> log_series(const CountingRing& ring, const Poly& f, std::size_t terms);

/// Each square and product, or the steps of exp(exponent log f).
Explained<Poly> pow_series(const CountingRing& ring, const Poly& f, const Rational& exponent,
                           std::size_t terms);

/// Horner's rule, cut off at every step.
Explained<Poly> compose_series(const CountingRing& ring, const Poly& f, const Poly& g, std::size_t terms);

/// Newton's iteration on f(y) = x.
Explained<Poly> revert_series(const CountingRing& ring, const Poly& f, std::size_t terms);

/// Each square and product with its remainder, after the inverse if the exponent is negative.
Explained<Poly> pow_mod(const CountingRing& ring, const Poly& f, const Integer& exponent, const Poly& g);

/// Euclid's divisions with the cofactor of f.
Explained<Poly> inverse_mod(const CountingRing& ring, const Poly& f, const Poly& g);

/// Euclid's divisions with the factor that each contributes.
Explained<Rational> resultant(const CountingRing& ring, const Poly& f, const Poly& g);

}  // namespace poly

/// The Berlekamp-Massey algorithm, over the rationals or modulo a prime.
Explained<std::vector<Rational>> find_recurrence(const CountingRing& field,
                                                 const std::vector<Rational>& terms);

}  // namespace seminum::explain
