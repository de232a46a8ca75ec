#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/poly/exact_roots.hpp"
#include "seminum/poly/factor.hpp"
#include "seminum/poly/real_roots.hpp"

namespace seminum::explain::poly {

/// `trial` is the method of homework: try every residue, or every fraction that the rational root theorem
/// allows, and divide out each root.
enum class RootsAlgorithm { automatic, trial };

/// Each gives one table of the polynomials met on the way, with the modulus and the meaning of each; or, for
/// `trial`, of the candidates.
Explained<std::vector<Integer>> roots(const Integers& ring, const std::vector<Integer>& f,
                                      RootsAlgorithm algorithm = {});
Explained<std::vector<Rational>> roots(const Rationals& ring, const std::vector<Rational>& f,
                                       RootsAlgorithm algorithm = {});
Explained<std::vector<Integer>> roots(const Residues& ring, const std::vector<Integer>& f,
                                      RootsAlgorithm algorithm = {});
Explained<seminum::poly::Factorization<Integer>> factor(const Integers& ring, const std::vector<Integer>& f,
                                                        const WorkOptions& options = {},
                                                        RootsAlgorithm algorithm = {});
Explained<seminum::poly::Factorization<Rational>> factor(const Rationals& ring,
                                                         const std::vector<Rational>& f,
                                                         const WorkOptions& options = {},
                                                         RootsAlgorithm algorithm = {});
Explained<seminum::poly::Factorization<Integer>> factor(const Residues& ring, const std::vector<Integer>& f,
                                                        const WorkOptions& options = {},
                                                        RootsAlgorithm algorithm = {});

/// Newton's steps, each of which doubles the digits, and then the root digit by digit.
Explained<Integer> hensel_lift(const std::vector<Rational>& f, const Integer& root, const Integer& p,
                               std::size_t k);

/// Where every estimate stands after each sweep of Aberth's iteration.
Explained<std::vector<seminum::poly::ComplexRoot>> complex_roots(const std::vector<Rational>& f);

/// The factors, and the quadratic formula for each of degree 2.
Explained<std::vector<seminum::poly::ExactRoot>> exact_roots(const std::vector<Rational>& f);

/// Descartes' rule on each interval, then the bisections and Newton's steps that narrow it.
Explained<std::vector<seminum::poly::RealRoot>> real_roots(const std::vector<Rational>& f,
                                                           std::size_t places);

/// Each tangent.
Explained<std::vector<Rational>> newton_iterates(const std::vector<Rational>& f, const Rational& start,
                                                 std::size_t steps, std::size_t places);

}  // namespace seminum::explain::poly
