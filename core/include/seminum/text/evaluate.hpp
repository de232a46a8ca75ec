#pragma once

#include <string>
#include <string_view>

#include "seminum/rational/rational.hpp"

/// Numbers and expressions in UTF-8, in the forms of docs/input.md. An error gives the place at fault.
namespace seminum {

/// The exact value of an expression such as `2^61 - 1` or `0.1 + 1/3`.
Rational evaluate(std::string_view text);

/// The same, for an expression whose value must be an integer.
Integer parse_integer(std::string_view text);

/// The digits of an integer expression, in a radix from 2 to 36.
std::string evaluate_digits(std::string_view text, unsigned radix = 10);

}  // namespace seminum
