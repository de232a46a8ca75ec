#include "base/heartbeat.hpp"

#include "boundary/host.hpp"

namespace {

[[gnu::constructor]] void pass_heartbeats_to_host() {
  seminum::on_heartbeat = []() noexcept {
    // A trap, unlike an exception from JavaScript, runs no destructors on its way out.
    if (seminum_host_heartbeat() != 0) __builtin_trap();
  };
}

}  // namespace
