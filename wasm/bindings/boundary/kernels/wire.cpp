#include "boundary/wire.hpp"

#include <emscripten.h>

#include <cstdlib>
#include <cstring>
#include <new>

namespace seminum::bindings {
namespace {

constexpr std::size_t fixed_capacity = std::size_t{1} << 18;
alignas(16) std::uint8_t fixed_buffer[fixed_capacity];
std::uint8_t* buffer = fixed_buffer;
std::size_t capacity = fixed_capacity;

bool try_reserve(std::size_t bytes, std::size_t used) {
  if (bytes <= capacity) return true;
  const bool is_fixed = buffer == fixed_buffer;
  auto* grown = static_cast<std::uint8_t*>(std::realloc(is_fixed ? nullptr : buffer, bytes));
  if (grown == nullptr) return false;
  if (is_fixed) std::memcpy(grown, fixed_buffer, used);
  buffer = grown;
  capacity = bytes;
  return true;
}

}  // namespace

std::uint8_t* message_buffer() {
  return buffer;
}

void reserve_message(std::size_t used, std::size_t more) {
  if (more <= capacity - used) return;
  // Growing by half of what is there keeps many small values cheap without padding one huge value.
  const std::uint64_t bytes = std::uint64_t{used} + used / 2 + more;
  if (bytes > SIZE_MAX || !try_reserve(static_cast<std::size_t>(bytes), used)) throw std::bad_alloc();
}

void release_message() {
  if (buffer != fixed_buffer) std::free(buffer);
  buffer = fixed_buffer;
  capacity = fixed_capacity;
}

extern "C" {

/// The address of a buffer of at least `bytes` that keeps the first `used`, or null.
EMSCRIPTEN_KEEPALIVE std::uint8_t* seminum_reserve(std::size_t bytes, std::size_t used) {
  return try_reserve(bytes, used) ? buffer : nullptr;
}

/// Returns to the fixed buffer, and gives its size.
EMSCRIPTEN_KEEPALIVE std::size_t seminum_release() {
  release_message();
  return capacity;
}
}

}  // namespace seminum::bindings
