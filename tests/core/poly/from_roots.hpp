#pragma once

#include "seminum/poly/multiply.hpp"
#include "seminum/text/polynomial.hpp"
#include "support/support.hpp"

namespace seminum::testing {

template <Ring R>
poly::Poly<R> from_roots(const R& ring, const std::vector<Element<R>>& roots) {
  poly::Poly<R> f{ring.one()};
  for (const Element<R>& root : roots) f = poly::mul(ring, f, {ring.neg(root), ring.one()});
  return f;
}

inline poly::Poly<Integers> whole_poly(std::string_view text) {
  return poly::parse(Integers{}, text);
}

inline poly::Poly<Rationals> fraction_poly(std::string_view text) {
  return poly::parse(Rationals{}, text);
}

}  // namespace seminum::testing
