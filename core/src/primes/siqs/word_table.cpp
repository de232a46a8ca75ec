#include "primes/siqs/word_table.hpp"

#include <utility>

#include "base/random.hpp"

namespace seminum::primes {

std::uint64_t& WordTable::operator[](std::uint64_t key) {
  if (3 * key_count_ > slots_.size()) {
    const Buffer<std::uint64_t> entries = std::exchange(slots_, zeros<std::uint64_t>(2 * slots_.size()));
    key_count_ = 0;
    for (std::size_t slot = 0; slot < entries.size(); slot += 2) {
      if (entries[slot] != 0) (*this)[entries[slot]] = entries[slot + 1];
    }
  }
  for (std::size_t slot = Random(key).next() * 2;; slot += 2) {
    std::uint64_t* entry = &slots_[slot & (slots_.size() - 1)];
    if (entry[0] == 0) {
      entry[0] = key;
      ++key_count_;
    }
    if (entry[0] == key) return entry[1];
  }
}

}  // namespace seminum::primes
