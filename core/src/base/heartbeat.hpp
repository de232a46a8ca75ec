#pragma once

#include <cstddef>
#include <cstdint>

/// Some JavaScript engines can end a worker only while its wasm calls out. So every long loop reaches
/// `heartbeat`, most of them through an allocation, a product or a Watch. Natively it does nothing.
namespace seminum {

#ifdef __wasm__

/// Set by the program that embeds the core. It may trap, to give up the whole instance.
inline void (*on_heartbeat)() noexcept = nullptr;
inline std::int32_t work_until_heartbeat = 0;
[[gnu::cold]] void send_heartbeat() noexcept;

/// `work` is below 2^31, and within a factor of a hundred of the nanoseconds spent since the last call.
[[gnu::always_inline]] inline void heartbeat(std::size_t work) {
  work_until_heartbeat -= static_cast<std::int32_t>(work);
  if (work_until_heartbeat < 0) [[unlikely]]
    send_heartbeat();
}

#else

inline void heartbeat(std::size_t /*work*/) {}

#endif

}  // namespace seminum
