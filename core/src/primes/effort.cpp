#include "primes/effort.hpp"

#include <algorithm>
#include <chrono>
#include <ctime>

#include "seminum/base/limits.hpp"

namespace seminum::primes {
namespace {

constexpr double work_between_checks = 1e6;
constexpr double milliseconds_between_reports = 50;

double milliseconds_now() {
#ifdef __wasm__
  // The same clock as below, whose system_error would bring printf into the download.
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e3 * static_cast<double>(now.tv_sec) + 1e-6 * static_cast<double>(now.tv_nsec);
#else
  const auto now = std::chrono::steady_clock::now().time_since_epoch();
  return std::chrono::duration<double, std::milli>(now).count();
#endif
}

}  // namespace

double product_work(const Integer& n) {
  const auto size = static_cast<double>(n.limbs().size());
  // Long numbers are multiplied in about linear time.
  return size * std::min(size, 400.0) + 5 * size + 20;
}

Effort::Effort(const FactorOptions& options)
    : options_(options),
      next_check_(work_between_checks),
      is_watched_(options.on_progress || options.timeout_ms < std::numeric_limits<double>::infinity()) {
  if (is_watched_) start_ = milliseconds_now();
}

void Effort::begin(FactorStage stage, const Integer& n, double fraction) {
  progress_ = {stage, fraction, n.bit_length()};
  options_.on_progress(progress_);
}

void Effort::spend(double work) {
  spent_ += work;
  if (spent_ < next_check_) return;
  next_check_ = spent_ + work_between_checks;
  if (spent_ > limits::factor_work) throw Stopped(ErrorCode::limit_exceeded);
  check_timeout();
}

void Effort::advance(double fraction, double work) {
  progress_.fraction = std::clamp(fraction, progress_.fraction, 1.0);
  spend(work);
}

void Effort::check_timeout() {
  if (!is_watched_) return;
  const double elapsed = milliseconds_now() - start_;
  if (elapsed > options_.timeout_ms) throw Stopped(ErrorCode::timeout);
  if (elapsed < last_report_ + milliseconds_between_reports) return;
  last_report_ = elapsed;
  options_.on_progress(progress_);
}

}  // namespace seminum::primes
