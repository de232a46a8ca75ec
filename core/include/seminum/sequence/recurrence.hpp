#pragma once

#include <optional>
#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// F(n) for any integer n, where F(0) = 0 and F(1) = 1, by two squarings for each bit of n.
Integer fibonacci(const Integer& n, const std::optional<Integer>& modulus = std::nullopt);

/// x(n), where x(n + k) = c[0] x(n + k - 1) + ... + c[k - 1] x(n) and `initial` is x(0), ..., x(k - 1).
/// A negative n runs the recurrence backwards, which needs c[k - 1] to be invertible.
Integer linear_recurrence(const std::vector<Integer>& coefficients, const std::vector<Integer>& initial,
                          const Integer& n, const std::optional<Integer>& modulus = std::nullopt);

}  // namespace seminum
