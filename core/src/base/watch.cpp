#include "base/watch.hpp"

#include <algorithm>
#include <chrono>
#include <ctime>

#include "base/fail.hpp"
#include "base/heartbeat.hpp"

namespace seminum {
namespace {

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

Deadline::Deadline(double timeout_ms, bool has_listener)
    : timeout_ms_(timeout_ms),
      is_watched_(has_listener || timeout_ms < no_timeout),
      start_(is_watched_ ? milliseconds_now() : 0) {
  if (!(timeout_ms >= 0)) fail(ErrorCode::invalid_input, "the timeout must not be negative");
}

bool Deadline::is_check_due(double work) {
  heartbeat(static_cast<std::size_t>(std::min(work, work_between_checks)));
  unchecked_work_ += work;
  if (unchecked_work_ < work_between_checks) return false;
  unchecked_work_ = 0;
  return true;
}

Deadline::State Deadline::check() {
  if (!is_watched_) return State::running;
  const double elapsed = milliseconds_now() - start_;
  if (elapsed > timeout_ms_) return State::expired;
  if (elapsed < last_report_ + milliseconds_between_reports) return State::running;
  last_report_ = elapsed;
  return State::report_due;
}

double Deadline::remaining_ms() const {
  return is_watched_ ? std::max(timeout_ms_ - (milliseconds_now() - start_), 0.0) : timeout_ms_;
}

Watch::Watch(const WorkOptions& options)
    : on_progress_(options.on_progress),
      deadline_(options.timeout_ms, static_cast<bool>(options.on_progress)) {}

void Watch::begin(std::string_view stage) {
  progress_ = {stage, 0};
  on_progress_(progress_);
}

void Watch::spend(double work) {
  if (!deadline_.is_check_due(work)) return;
  const Deadline::State state = deadline_.check();
  if (state == Deadline::State::expired)
    fail(ErrorCode::timeout, "time ran out, at the stage: {}", {progress_.stage});
  if (state == Deadline::State::report_due) on_progress_(progress_);
}

void Watch::advance(double fraction, double work) {
  progress_.fraction = std::clamp(fraction, progress_.fraction, 1.0);
  spend(work);
}

}  // namespace seminum
