#pragma once

#include <vector>

#include "base/watch.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum::ecpp {

/// Bernstein's batch trial division: a product of all the small primes goes down a remainder tree.
class SmoothParts {
 public:
  /// Each positive number without its prime factors below 2^depth.
  std::vector<Integer> remove(std::span<const Integer> numbers, std::size_t depth, Watch& watch);

 private:
  /// At each index, the product of the primes up to 2^index.
  std::vector<Integer> primorials_;
};

}  // namespace seminum::ecpp
