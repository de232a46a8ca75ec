#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The bases from 1 to n - 1 to which a composite n passes the Miller-Rabin test. None for an even or prime
/// n.
std::vector<Integer> strong_liars(const Integer& n);

struct FactorAverage {
  std::uint32_t up_to;
  /// The mean number of distinct prime factors of 1, ..., up_to.
  double average;
  /// ln ln up_to, which the average follows at a distance that tends to 0.2615.
  double log_log;
};

struct FactorStatistics {
  /// Entry k is how many of 1, ..., n have exactly k distinct prime factors.
  std::vector<std::uint32_t> counts;
  /// At 4, 8, 16, ... and at n, if that is at least 3.
  std::vector<FactorAverage> averages;
};

/// For n of at least 1.
FactorStatistics factor_statistics(const Integer& n);

}  // namespace seminum
