#pragma once

#include "seminum/base/work_options.hpp"

namespace seminum {

/// A unit of work is roughly a nanosecond. The clock is read once in this many.
inline constexpr double work_between_checks = 1e6;

/// Says when a call's time is up, and when its next report is due.
class Deadline {
 public:
  enum class State { running, report_due, expired };

  Deadline(double timeout_ms, bool has_listener);

  /// Counts work, and says whether enough has been done since the last time to check again.
  bool is_check_due(double work);
  State check();
  [[nodiscard]] double remaining_ms() const;

 private:
  double timeout_ms_;
  bool is_watched_;
  double start_;
  double last_report_ = 0;
  double unchecked_work_ = 0;
};

/// Checks the timeout of one long call, and reports its progress.
class Watch {
 public:
  explicit Watch(const WorkOptions& options = {});

  /// The text must outlive the stage.
  void begin(std::string_view stage);
  /// Throws ErrorCode::timeout once time is up. `work` is what was done since the last call.
  void spend(double work);
  void advance(double fraction, double work);
  /// For a part of the work that takes options of its own.
  [[nodiscard]] double remaining_ms() const { return deadline_.remaining_ms(); }

 private:
  Callback<WorkProgress> on_progress_;
  Deadline deadline_;
  WorkProgress progress_{"starting", 0};
};

}  // namespace seminum
