#pragma once

#include "base/watch.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum::primes {

/// The work of one modular product of numbers as long as n. A unit of work is roughly a nanosecond, but is
/// counted and not timed, so that what is within reach does not depend on the machine.
double product_work(const Integer& n);

/// Thrown by Effort, and caught where the partial result is known.
struct Stopped : Error {
  explicit Stopped(ErrorCode code) : Error(code, "the work is past its limit") {}
};

/// Counts the work of one long call, checks its timeout and reports its progress.
class Effort {
 public:
  explicit Effort(const FactorOptions& options = {});

  [[nodiscard]] FactorEffort depth() const { return options_.effort; }

  void begin(FactorStage stage, const Integer& n, double fraction = 0);
  /// Throws Stopped past the deadline or, unless it is deep, past limits::factor_work.
  void spend(double work);
  void advance(double fraction, double work);
  /// Checks the timeout and reports progress, but counts no work: for work that has a bound of its own.
  void check_timeout();
  [[nodiscard]] double spent() const { return spent_; }
  /// Makes `spend` throw Stopped past this much work in all.
  void stop_at(double work) { allowed_ = work; }

 private:
  FactorOptions options_;
  FactorProgress progress_{};
  double spent_ = 0;
  double allowed_ = std::numeric_limits<double>::max();
  Deadline deadline_;
};

}  // namespace seminum::primes
