#pragma once

#include <string>
#include <string_view>

#include "seminum/poly/poly.hpp"

namespace seminum::poly {

/// A polynomial in any one variable, such as `2x^2 - x + 1` or `f(t) = (t - 1)^5`, expanded in the ring.
template <BuiltInOrCountingRing R>
Poly<R> parse(const R& ring, std::string_view text);

/// `2x^2 - x + 1`, `2x² − x + 1` or `2x^{2} - x + 1`.
enum class Style { text, unicode, latex };

struct FormatOptions {
  /// One letter, perhaps with an index as in `x_1`.
  std::string_view variable = "x";
  Style style = Style::text;
};

/// Highest power first, in a form that `parse` reads back.
std::string format(std::span<const Rational> coefficients, const FormatOptions& options = {});

template <Ring R>
std::string format(const R& ring, const Poly<R>& f, const FormatOptions& options = {}) {
  std::vector<Rational> coefficients(f.size());
  for (std::size_t power = 0; power < f.size(); ++power) coefficients[power] = ring.to_rational(f[power]);
  return format(coefficients, options);
}

}  // namespace seminum::poly
