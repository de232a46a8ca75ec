#pragma once

#include <optional>
#include <vector>

#include "seminum/base/observer.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum {

/// F(k - 1) and F(k), where k is the leading bits of |n|, all but the last `bits_left`.
struct FibonacciStep {
  std::size_t bits_left;
  const Integer& previous;
  const Integer& current;
};

/// F(n) for any integer n, where F(0) = 0 and F(1) = 1, by two squarings for each bit of n.
Integer fibonacci(const Integer& n, const std::optional<Integer>& modulus = std::nullopt,
                  Observer<FibonacciStep> observer = {});

/// x(n), where x(n + k) = c[0] x(n + k - 1) + ... + c[k - 1] x(n) and `initial` is x(0), ..., x(k - 1).
/// A negative n runs the recurrence backwards, which needs c[k - 1] to be invertible.
Integer linear_recurrence(const std::vector<Integer>& coefficients, const std::vector<Integer>& initial,
                          const Integer& n, const std::optional<Integer>& modulus = std::nullopt);

}  // namespace seminum
