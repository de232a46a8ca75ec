#pragma once

#include "seminum/poly/divide.hpp"
#include "seminum/poly/factor.hpp"

namespace seminum::poly {

template <Ring R>
using FactorPowers = std::vector<FactorPower<Element<R>>>;

/// Squarefree polynomials whose powers multiply to f, which is primitive over the integers or
/// monic modulo a prime. Over the integers they are coprime. Modulo p a factor is in one part for each digit
/// of its multiplicity in base p that is not zero.
template <Ring R>
FactorPowers<R> squarefree_factorization(const R& ring, Poly<R> f);

/// f / g, where g divides f.
template <Ring R>
[[gnu::noinline]] Poly<R> cofactor(const R& ring, const Poly<R>& f, const Poly<R>& g) {
  return div_rem(ring, f, g).quotient;
}

/// Refuses zero, which has every root and every factor.
[[noreturn]] void refuse_zero_polynomial();

}  // namespace seminum::poly
