#pragma once

#include "seminum/poly/multiply.hpp"
#include "support/support.hpp"

namespace seminum::testing {

/// Random polynomials over one ring, with awkward coefficients of up to `limbs` limbs.
template <Ring R>
struct PolySource {
  Element<R> element() {
    const std::uint64_t denominator = std::is_same_v<R, Rationals> ? 1 + random.below(6) : 1;
    if constexpr (std::is_same_v<R, WordResidues>) {
      return random.below(8) == 0 ? ring.neg(ring.reduce(random.below(2))) : ring.reduce(random.next());
    } else {
      return ring.from_rational(Rational(awkward_integer(random, limbs), denominator));
    }
  }

  /// Not trimmed.
  poly::Poly<R> list(std::size_t size) {
    poly::Poly<R> terms(size);
    for (Element<R>& term : terms) term = element();
    return terms;
  }

  /// Of exactly this many terms. Modulo m it leads with a unit.
  poly::Poly<R> polynomial(std::size_t size) {
    poly::Poly<R> f = list(size);
    while (size > 0 && (std::is_same_v<R, Integers> ? ring.is_zero(f.back()) : !ring.try_inverse(f.back())))
      f.back() = element();
    return f;
  }

  R ring;
  std::size_t limbs = 1;
  Random random{1};
};

inline WideResidues wide_field() {
  return WideResidues((Integer(1) << 64) - 59);
}

inline Residues mersenne_field() {
  return Residues((Integer(1) << 89) - 1);
}

}  // namespace seminum::testing
