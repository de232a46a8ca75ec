#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/sequence/recurrence.hpp"

namespace seminum {

/// F(k - 1) and F(k), where k is the leading bits of |n|, all but the last `bits_left`.
struct FibonacciStep {
  std::size_t bits_left;
  const Integer& previous;
  const Integer& current;
};

Integer fibonacci_observed(const Integer& n, const std::optional<Integer>& modulus,
                           Observer<FibonacciStep> observer);

}  // namespace seminum
