#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// base^|exponent| by the left-to-right binary method, for any associative `multiply(a, b)`, which is given
/// one object twice when it squares. The exponent is not zero.
template <class Value, class Multiply>
Value binary_power(const Value& base, const Integer& exponent, const Multiply& multiply) {
  Value power = base;
  for (std::size_t bit = exponent.bit_length() - 1; bit-- > 0;) {
    power = multiply(power, power);
    if (exponent.bit(bit)) power = multiply(power, base);
  }
  return power;
}

}  // namespace seminum
