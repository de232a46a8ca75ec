#pragma once

#include <cstdint>
#include <cstring>
#include <span>

#include "base/buffer.hpp"

namespace seminum::primes {

/// A growing list that moves by memcpy. Where code is compiled for size, a vector moves one call an item.
class WordList {
 public:
  void append(std::span<const std::uint32_t> words);
  void push(std::uint32_t word) { append({&word, 1}); }
  void truncate(std::size_t size) { size_ = size; }

  [[nodiscard]] std::uint32_t* data() const { return room_.data(); }
  [[nodiscard]] std::size_t size() const { return size_; }

 private:
  Buffer<std::uint32_t> room_{64};
  std::size_t size_ = 0;
};

}  // namespace seminum::primes
