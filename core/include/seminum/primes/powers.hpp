#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// Whether n is the square of an integer.
bool is_square(const Integer& n);

struct PerfectPower {
  Integer base;
  std::size_t exponent = 1;

  friend bool operator==(const PerfectPower&, const PerfectPower&) = default;
};

/// n >= 2 as a power with the largest exponent, which is 1 if n is no perfect power.
PerfectPower perfect_power(const Integer& n);

/// The largest e with base^e <= n, for n >= 1 and base >= 2.
std::size_t ilog(const Integer& n, const Integer& base);

}  // namespace seminum
