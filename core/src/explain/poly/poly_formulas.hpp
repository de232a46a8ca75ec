#pragma once

#include "explain/poly/ring_line.hpp"

/// Polynomials as parts of worked lines. `poly_text` writes them with the highest power first.
namespace seminum::explain {

/// `-3x^2`.
std::string monomial_text(const Rational& coefficient, std::size_t power);

/// A power series, with the lowest power first.
std::string ascending_text(std::span<const Rational> f);

/// f with a formula in place of x, such as `2 * (-1)^2 - 1 * (-1) + 1`.
std::string substituted_text(std::span<const Rational> f, const std::string& x);

}  // namespace seminum::explain
