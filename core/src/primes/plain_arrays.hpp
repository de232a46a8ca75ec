#pragma once

#include <cstdint>
#include <cstring>
#include <span>

#include "base/buffer.hpp"

/// Where code is compiled for size, a vector is filled and moved one call an item. These use memset and
/// memcpy.
namespace seminum::primes {

template <class T>
Buffer<T> zeros(std::size_t size) {
  Buffer<T> buffer(size);
  std::memset(static_cast<void*>(buffer.data()), 0, size * sizeof(T));
  return buffer;
}

class WordList {
 public:
  void append(std::span<const std::uint32_t> words);

  [[nodiscard]] std::uint32_t* data() const { return room_.data(); }
  [[nodiscard]] std::size_t size() const { return size_; }

 private:
  Buffer<std::uint32_t> room_{64};
  std::size_t size_ = 0;
};

}  // namespace seminum::primes
