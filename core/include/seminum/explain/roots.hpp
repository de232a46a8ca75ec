#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/poly/factor.hpp"
#include "seminum/poly/roots.hpp"

namespace seminum::explain::poly {

/// Each gives one table of the polynomials met on the way, with the modulus and the meaning of each.
Explained<std::vector<Integer>> roots(const Integers& ring, const std::vector<Integer>& f);
Explained<std::vector<Rational>> roots(const Rationals& ring, const std::vector<Rational>& f);
Explained<std::vector<Integer>> roots(const Residues& ring, const std::vector<Integer>& f);
Explained<seminum::poly::Factorization<Integer>> factor(const Integers& ring, const std::vector<Integer>& f,
                                                        const WorkOptions& options = {});
Explained<seminum::poly::Factorization<Rational>> factor(const Rationals& ring,
                                                         const std::vector<Rational>& f,
                                                         const WorkOptions& options = {});
Explained<seminum::poly::Factorization<Integer>> factor(const Residues& ring, const std::vector<Integer>& f,
                                                        const WorkOptions& options = {});

/// Newton's steps, each of which doubles the digits, and then the root digit by digit.
Explained<Integer> hensel_lift(const std::vector<Rational>& f, const Integer& root, const Integer& p,
                               std::size_t k);

/// Where every estimate stands after each sweep of Aberth's iteration.
Explained<std::vector<seminum::poly::ComplexRoot>> complex_roots(const std::vector<Rational>& f);

}  // namespace seminum::explain::poly
