#pragma once

#include "explain/step_log.hpp"

namespace seminum::explain {

/// Writes each convergent as it comes from the two before it.
class ConvergentLines {
 public:
  void add(StepLog& log, const Integer& quotient, const Rational& convergent);
  /// The formula for the fraction that this quotient would give next.
  [[nodiscard]] std::string next(const Integer& quotient) const;
  /// Of the latest convergent, or with `age` 1 of the one before.
  [[nodiscard]] const Integer& denominator(std::size_t age) const { return denominators_[age]; }

 private:
  std::size_t index_ = 0;
  Integer numerators_[2] = {1, 0};
  Integer denominators_[2] = {0, 1};
};

/// `[1, 2, 3]`, with dots for the middle of a long list.
std::string quotient_list(std::span<const Integer> quotients);

}  // namespace seminum::explain
