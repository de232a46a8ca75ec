#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/poly/divide.hpp"
#include "seminum/poly/gcd.hpp"
#include "seminum/poly/multiply.hpp"
#include "seminum/ring/counting_ring.hpp"

/// Steps over `CountingRing::integers()`, `rationals()` or `residues(m)`. Pass each call a fresh ring: its
/// counts are those of the steps. Over the integers the steps may pass through fractions.
namespace seminum::explain::poly {

using Poly = seminum::poly::Poly<CountingRing>;

/// The schoolbook grid, Karatsuba's splits, or evaluate, multiply and interpolate.
Explained<Poly> mul(const CountingRing& ring, const Poly& f, const Poly& g,
                    seminum::poly::MulAlgorithm algorithm = seminum::poly::MulAlgorithm::automatic);

/// The product from the values of f and g at these points. If they are too few to fix it, the first of 0, 1,
/// -1, 2, -2, ... that are not among them are added.
Explained<Poly> mul_at_points(const CountingRing& ring, const Poly& f, const Poly& g,
                              std::vector<Rational> xs);

/// Each square and product of the binary method.
Explained<Poly> pow(const CountingRing& ring, const Poly& f, const Integer& exponent);

/// Where each term goes.
Explained<Poly> derivative(const CountingRing& ring, const Poly& f);
Explained<Poly> reverse(const CountingRing& ring, const Poly& f,
                        std::optional<std::size_t> degree = std::nullopt);

/// The tableau of long division, or the doubling precision of Newton's inverse and the reversals around it.
Explained<seminum::poly::Division<Rational>> div_rem(
    const CountingRing& ring, Poly f, Poly g,
    seminum::poly::DivAlgorithm algorithm = seminum::poly::DivAlgorithm::automatic);

/// The series at each precision of Newton's iteration.
Explained<Poly> inverse_series(const CountingRing& ring, const Poly& f, std::size_t terms);
Explained<Poly> series_root(const CountingRing& ring, const std::vector<Poly>& phi, const Rational& start,
                            std::size_t terms);

/// Euclid's divisions, with both cofactors for xgcd.
Explained<Poly> gcd(const CountingRing& ring, const Poly& f, const Poly& g);
Explained<seminum::poly::Bezout<Rational>> xgcd(const CountingRing& ring, const Poly& f, const Poly& g);

/// Horner's table, at a point, at each of many, or at a polynomial.
Explained<Rational> evaluate(const CountingRing& ring, const Poly& f, const Rational& x);
Explained<std::vector<Rational>> evaluate_many(const CountingRing& ring, const Poly& f,
                                               const std::vector<Rational>& xs);
Explained<Poly> compose(const CountingRing& ring, const Poly& f, const Poly& g);

/// Newton's divided differences.
Explained<Poly> interpolate(const CountingRing& ring, const std::vector<Rational>& xs,
                            const std::vector<Rational>& ys);

}  // namespace seminum::explain::poly
