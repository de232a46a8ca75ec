#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The digits of n >= 0 in any radix from 2, least significant first; none for zero.
std::vector<Integer> to_digits(const Integer& n, const Integer& radix);

/// The inverse of to_digits. Each digit must be in [0, radix).
Integer from_digits(std::span<const Integer> digits, const Integer& radix);

}  // namespace seminum
