#pragma once

#include "seminum/poly/poly.hpp"

namespace seminum::poly {

/// The distinct roots in the ring, ascending. A modulus may be any that can be factored. A list too long to
/// hold is refused, as is the zero polynomial over the integers and the rationals.
std::vector<Integer> roots(const Integers& ring, const Poly<Integers>& f);
std::vector<Rational> roots(const Rationals& ring, const Poly<Rationals>& f);
std::vector<Integer> roots(const Residues& ring, const Poly<Residues>& f);
std::vector<std::uint32_t> roots(const WordResidues& ring, const Poly<WordResidues>& f);
std::vector<std::uint64_t> roots(const WideResidues& ring, const Poly<WideResidues>& f);

/// The one root modulo p^k that is congruent to a simple root modulo p. p need not be prime, so long as the
/// derivative at the root and the denominators are coprime to it.
Integer hensel_lift(const Poly<Rationals>& f, const Integer& root, const Integer& p, std::size_t k);

struct ComplexRoot {
  double re = 0;
  double im = 0;
  std::size_t multiplicity = 0;
};

/// The distinct complex roots by real and then imaginary part, each proven accurate to double precision.
/// Multiplicities are exact, a real root has an imaginary part of exactly 0, and conjugates match.
std::vector<ComplexRoot> complex_roots(const Poly<Rationals>& f);

}  // namespace seminum::poly
