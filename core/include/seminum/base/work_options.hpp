#pragma once

#include <cstdint>
#include <string_view>

#include "seminum/base/callback.hpp"

namespace seminum {

/// Infinity, spelled in a way that -ffinite-math-only leaves alone.
inline constexpr double no_timeout = __builtin_bit_cast(double, std::uint64_t{0x7ff} << 52);

struct WorkProgress {
  /// A few words on what is being done, such as "sieving".
  std::string_view stage;
  /// How much of this stage is done, from 0 to 1.
  double fraction;
};

/// For calls that may take long.
struct WorkOptions {
  /// After this long the call throws ErrorCode::timeout.
  double timeout_ms = no_timeout;
  /// Called as each stage begins and some twenty times a second. It may throw, to stop the work.
  Callback<WorkProgress> on_progress;
};

}  // namespace seminum
