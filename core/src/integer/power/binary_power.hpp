#pragma once

#include <vector>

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

/// The right-to-left binary (Russian peasant) method.
template <class Value, class Multiply>
Value peasant_power(Value square, const Integer& exponent, const Multiply& multiply) {
  std::size_t bit = 0;
  for (; !exponent.bit(bit); ++bit) square = multiply(square, square);
  Value power = square;
  while (++bit < exponent.bit_length()) {
    square = multiply(square, square);
    if (exponent.bit(bit)) power = multiply(power, square);
  }
  return power;
}

/// The power at the end of a star chain: an addition chain in which each term is the one before it plus
/// another.
template <class Value, class Multiply>
Value chain_power(const Value& base, std::span<const Integer> chain, const Multiply& multiply) {
  std::vector<Value> powers(chain.size());
  powers[0] = base;
  for (std::size_t index = 1; index < chain.size(); ++index) {
    const Integer gap = chain[index] - chain[index - 1];
    std::size_t other = index - 1;
    while (chain[other] != gap) --other;
    powers[index] = multiply(powers[index - 1], powers[other]);
  }
  return powers.back();
}

}  // namespace seminum
