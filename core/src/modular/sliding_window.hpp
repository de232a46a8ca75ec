#pragma once

#include <algorithm>
#include <bit>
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
    // The next bits, from the top of a word: zeros, and then a window that begins and ends with a one.
    const std::uint64_t next =
        remaining >= 64 ? exponent.bits_from(remaining - 64) : exponent.bits_from(0) << (64 - remaining);
    const auto zeros = static_cast<std::size_t>(std::countl_zero(next));
    const auto window = zeros > 32 ? 0U : static_cast<unsigned>((next << zeros) >> (64 - width));
    const auto unused = static_cast<unsigned>(std::countr_zero(window));
    std::size_t taken = window == 0 ? std::min<std::size_t>(remaining, 32) : zeros + width - unused;
    remaining -= taken;
    if (is_first) {
      power = odd_powers[(window >> unused) / 2];
      continue;
    }
    for (; taken > 0; --taken) multiply(power, power);
    if (window != 0) multiply(power, odd_powers[(window >> unused) / 2]);
  }
  return power;
}

}  // namespace seminum
