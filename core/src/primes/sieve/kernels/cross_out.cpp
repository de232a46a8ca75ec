#include <algorithm>

#include "base/heartbeat.hpp"
#include "primes/sieve/segmented_sieve.hpp"

namespace seminum::primes {

[[gnu::noinline]] void SegmentedSieve::cross_out_segment() {
  std::uint8_t* crossed = crossed_.data();
  const auto size = static_cast<std::uint32_t>(segment_size_);
  std::fill_n(crossed, size, 0);
  std::uint32_t* const end = progressions_.data() + progressions_.size();
  for (std::uint32_t* progression = progressions_.data(); progression != end; progression += 2) {
    const std::uint32_t prime = progression[0];
    std::uint32_t index = progression[1];
    for (; index < size; index += prime) crossed[index] = 1;
    progression[1] = index - size;
  }
}

bool SegmentedSieve::advance() {
  while (true) {
    const std::uint8_t* crossed = crossed_.data();
    for (std::size_t index = position_; index < segment_size_; ++index) {
      if (crossed[index] != 0) continue;
      position_ = index + 1;
      return true;
    }
    segment_start_ += segment_size_;
    segment_size_ = std::min<std::uint64_t>(crossed_.size(), count_ - segment_start_);
    position_ = 0;
    if (segment_size_ == 0) return false;
    heartbeat(segment_size_);
    cross_out_segment();
  }
}

}  // namespace seminum::primes
