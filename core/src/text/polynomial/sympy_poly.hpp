#pragma once

#include "text/expression/syntax.hpp"

namespace seminum::text {

/// The part of a text that holds the polynomial, and what the rest says about it.
struct PolynomialPart {
  std::size_t begin = 0;
  std::size_t end = 0;
  /// 0 if none is declared.
  VariableKey variable = 0;
};

/// Reads what wraps the polynomial in `Poly(x**2 + 1, x, domain='ZZ')`, if the text has that form. A modulus
/// in it must be the given one, which is 0 for none.
bool read_sympy_poly(std::string_view text, const Integer& modulus, PolynomialPart& part);

}  // namespace seminum::text
