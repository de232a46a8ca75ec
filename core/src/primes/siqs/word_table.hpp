#pragma once

#include <cstdint>

#include "base/buffer.hpp"

namespace seminum::primes {

/// A hash table with open addressing, from keys that are not zero to words.
class WordTable {
 public:
  /// Zero for a new key. The reference holds until the next call.
  std::uint64_t& operator[](std::uint64_t key);

 private:
  /// A key, then its value.
  Buffer<std::uint64_t> slots_ = zeros<std::uint64_t>(1024);
  std::size_t key_count_ = 0;
};

}  // namespace seminum::primes
