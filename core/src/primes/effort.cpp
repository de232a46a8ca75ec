#include "primes/effort.hpp"

#include <algorithm>

#include "base/heartbeat.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::primes {

double product_work(const Integer& n) {
  const auto size = static_cast<double>(n.limbs().size());
  // Long numbers are multiplied in about linear time.
  return size * std::min(size, 400.0) + 5 * size + 20;
}

Effort::Effort(const FactorOptions& options)
    : options_(options), deadline_(options.timeout_ms, static_cast<bool>(options.on_progress)) {}

void Effort::begin(FactorStage stage, const Integer& n, double fraction) {
  progress_ = {stage, fraction, n.bit_length()};
  options_.on_progress(progress_);
}

void Effort::spend(double work) {
  spent_ += work;
  if (spent_ > allowed_) throw Stopped(ErrorCode::limit_exceeded);
  if (!deadline_.is_check_due(work)) return;
  if (spent_ > limits::factor_work && depth() == FactorEffort::normal)
    throw Stopped(ErrorCode::limit_exceeded);
  check_timeout();
}

void Effort::advance(double fraction, double work) {
  progress_.fraction = std::clamp(fraction, progress_.fraction, 1.0);
  spend(work);
}

void Effort::check_timeout() {
  // About one polynomial of the sieve, or one step of its linear algebra.
  heartbeat(1 << 15);
  const Deadline::State state = deadline_.check();
  if (state == Deadline::State::expired) throw Stopped(ErrorCode::timeout);
  if (state == Deadline::State::report_due) options_.on_progress(progress_);
}

}  // namespace seminum::primes
