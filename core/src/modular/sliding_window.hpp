#pragma once

#include <vector>

#include "base/tuning.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum {

/// base^|exponent| by sliding windows, for an exponent that is not zero. `multiply(target, factor)`
/// multiplies in place, and is given one object twice when it squares.
template <class Value, class Multiply>
Value sliding_window_power(const Value& base, const Integer& exponent, const Multiply& multiply) {
  std::size_t remaining = exponent.bit_length();
  // One more bit doubles the table, and saves length / width - length / (width + 1) products.
  std::size_t width = 1;
  while (width < tuning::widest_window &&
         (std::size_t{1} << width) * (width + 1) * (width + 2) < 2 * remaining)
    ++width;

  std::vector<Value> odd_powers(std::size_t{1} << (width - 1), base);
  Value power = base;
  if (width > 1) multiply(power, power);
  for (std::size_t index = 1; index < odd_powers.size(); ++index) {
    odd_powers[index] = odd_powers[index - 1];
    multiply(odd_powers[index], power);
  }

  for (bool is_first = true; remaining > 0; is_first = false) {
    for (; remaining > 0 && !exponent.bit(remaining - 1); --remaining) multiply(power, power);
    if (remaining == 0) break;
    std::size_t taken = remaining < width ? remaining : width;
    while (!exponent.bit(remaining - taken)) --taken;
    remaining -= taken;
    const Value& factor = odd_powers[(exponent.bits_from(remaining) & ((1U << taken) - 1)) / 2];
    if (is_first) {
      power = factor;
      continue;
    }
    for (; taken > 0; --taken) multiply(power, power);
    multiply(power, factor);
  }
  return power;
}

}  // namespace seminum
