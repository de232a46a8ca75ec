#include "primes/word_list.hpp"

namespace seminum::primes {

void WordList::append(std::span<const std::uint32_t> words) {
  if (words.empty()) return;
  if (size_ + words.size() > room_.size()) {
    Buffer<std::uint32_t> larger(2 * size_ + words.size());
    std::memcpy(larger.data(), room_.data(), size_ * sizeof(std::uint32_t));
    room_ = std::move(larger);
  }
  std::memcpy(room_.data() + size_, words.data(), words.size_bytes());
  size_ += words.size();
}

}  // namespace seminum::primes
