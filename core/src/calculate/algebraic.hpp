#pragma once

#include <optional>
#include <vector>

#include "calculate/fragment.hpp"
#include "text/expression/syntax.hpp"

namespace seminum::calculator {

using text::VariableKey;

struct VariablePower {
  VariableKey variable;
  std::size_t exponent;
};

/// coefficient * sqrt(radicand) * powers. The radicand is squarefree, and a negative one gives a factor i.
struct Monomial {
  Rational coefficient;
  Integer radicand = 1;
  /// Ascending by variable.
  std::vector<VariablePower> powers = {};
};

/// A polynomial in any variables whose coefficients are sums of square roots. Like terms are collected, none
/// is zero, and they stand in the order in which they print.
using Algebraic = std::vector<Monomial>;

Algebraic constant_of(const Rational& value);
/// Puts any terms into that form.
Algebraic collected(Algebraic terms);
Algebraic sum_of(Algebraic a, const Algebraic& b);
Algebraic product_of(const Algebraic& a, const Algebraic& b);
Algebraic negated(const Algebraic& a);
Algebraic square_root_of(const Rational& value);
/// For a value without variables.
Algebraic reciprocal_of(const Algebraic& a);

std::vector<VariableKey> variables_of(const Algebraic& a);
std::optional<Rational> as_rational(const Algebraic& a);
/// The coefficients, if there is at most one variable and no root.
std::optional<std::vector<Rational>> as_polynomial(const Algebraic& a);
Algebraic from_polynomial(const std::vector<Rational>& coefficients, VariableKey variable);

inline constexpr VariableKey letter_x = VariableKey{'x'} << 32;

/// Such as `x^2 + 2x*y`, or over one denominator, `(1 + sqrt(5))/2`.
std::string text_of(const Algebraic& a);
/// In the decimals that a calculator shows. For a value without variables.
std::string approximation_of(const Algebraic& a);
std::string approximation_of(const Rational& re, const Rational& im);

/// What an expression without calls or matrices comes to.
struct Expression {
  Algebraic numerator;
  /// 1, unless it has a variable.
  Algebraic denominator = constant_of(1);
  /// The product of all that was divided by, whose roots the variable must avoid.
  Algebraic divisors = constant_of(1);
  /// The first that was typed, even if it has cancelled; or 0.
  VariableKey variable = 0;
};

/// The letters that the grammar reads as variables, up to the first fault in the text.
std::vector<VariableKey> variables_in(const Fragment& fragment);

/// With a modulus, it must be a number or a polynomial in one variable.
Expression read_expression(const Fragment& fragment, const std::optional<Integer>& modulus = std::nullopt);

}  // namespace seminum::calculator
