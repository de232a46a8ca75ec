#pragma once

#include "seminum/poly/poly.hpp"

namespace seminum::poly {

enum class DivAlgorithm { automatic, classical, newton };

template <class Coefficient>
struct Division {
  std::vector<Coefficient> quotient;
  std::vector<Coefficient> remainder;
};

/// f = quotient g + remainder, with the remainder of lower degree than g. Modulo m the leading coefficient of
/// g must be a unit; over the integers the quotient must be whole.
template <BuiltInOrCountingRing R>
Division<Element<R>> div_rem(const R& ring, const Poly<R>& f, const Poly<R>& g,
                             DivAlgorithm algorithm = DivAlgorithm::automatic);

}  // namespace seminum::poly
