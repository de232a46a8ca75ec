#pragma once

#include <array>

#include "explain/step_log.hpp"
#include "primes/discrete_log/search.hpp"

namespace seminum::explain {

/// Writes the reports of a search for a logarithm as worked lines.
class LogarithmLines {
 public:
  explicit LogarithmLines(StepLog& log) : log_(log) {}

  /// `factors` is the factorization of the report's smooth number, if it has one.
  void take(const logarithms::Report& report, const std::string& factors = {});

 private:
  /// The logarithm of a smooth number, as a sum of those of its primes.
  [[nodiscard]] std::string sum_of_logarithms(const Integer& smooth) const;

  StepLog& log_;
  /// The numbers of the latest heading of each topic.
  std::array<std::vector<Integer>, static_cast<std::size_t>(logarithms::Topic::check) + 1> headings_;
  /// Each small prime, and then its logarithm.
  std::vector<Integer> prime_logarithms_;
};

}  // namespace seminum::explain
