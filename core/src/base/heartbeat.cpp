#include "base/heartbeat.hpp"

#ifdef __wasm__

namespace seminum {

[[gnu::noinline]] void send_heartbeat() noexcept {
  constexpr std::int32_t work_between_heartbeats = 1 << 18;
  work_until_heartbeat = work_between_heartbeats;
  if (on_heartbeat != nullptr) on_heartbeat();
}

}  // namespace seminum

#endif
