#pragma once

#include <optional>
#include <string>

#include "seminum/poly/roots.hpp"

namespace seminum::poly {

/// `re` and `im` are infinite where a double cannot hold them.
struct ExactRoot : ComplexRoot {
  /// Irreducible and primitive, with a positive leading coefficient.
  Poly<Integers> minimal_polynomial;
  /// In radicals, such as `3/2`, `(1 + sqrt(5))/2` or `2*sqrt(3)*i`, which `to_latex` typesets. Always there
  /// for degrees 1 and 2, and also for binomials and biquadratics. A power has its principal value.
  std::optional<std::string> text;
};

/// The items of complex_roots, in the same order, each with its exact description.
std::vector<ExactRoot> exact_roots(const Poly<Rationals>& f);

}  // namespace seminum::poly
