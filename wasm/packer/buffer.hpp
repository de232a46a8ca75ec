#pragma once

#include <cstdint>

namespace seminum::packer {

/// Writes the primitives of WebAssembly's binary format, into the bytes that follow it.
struct Writer {
  std::uint32_t size;
  /// Of the entries of a section.
  std::uint32_t count;

  std::uint8_t* data() { return reinterpret_cast<std::uint8_t*>(this + 1); }

  void byte(std::uint32_t value) { data()[size++] = static_cast<std::uint8_t>(value); }

  /// Signed LEB128, which also reads as unsigned where the value is not negative.
  [[gnu::noinline]] void number(std::int32_t value) {
    for (; value < -64 || value > 63; value >>= 7) byte(value | 128);
    byte(value & 127);
  }

  [[gnu::noinline]] void bytes(const std::uint8_t* first, std::uint32_t length) {
    while (length-- > 0) byte(*first++);
  }

  /// Takes a list with its size in bytes, as a section or a function holds it, and then empties it.
  [[gnu::noinline]] void take(Writer& list) {
    constexpr std::uint32_t count_width = 3;
    number(static_cast<std::int32_t>(list.size + count_width));
    byte(list.count | 128);
    byte(list.count >> 7 | 128);
    byte(list.count >> 14);
    __builtin_memcpy(data() + size, list.data(), list.size);
    size += list.size;
    list = {};
  }
};

template <std::uint32_t Capacity>
struct Buffer : Writer {
  std::uint8_t room[Capacity];
};

}  // namespace seminum::packer
