#pragma once

#include <memory>

#include "primes/word_list.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum::primes {

/// The primes below 2^16.
std::span<const std::uint32_t> small_primes();

/// The sieve of Eratosthenes on the `count` odd numbers from `first` on, a segment at a time. It crosses out
/// the proper multiples of the primes up to `depth`, which is below 2^31.
class SegmentedSieve {
 public:
  SegmentedSieve(const Integer& first, std::uint64_t count, std::uint32_t depth);
  SegmentedSieve(const SegmentedSieve&) = delete;
  SegmentedSieve& operator=(const SegmentedSieve&) = delete;
  ~SegmentedSieve();

  /// Moves to the next number that is left, and tells whether there was one.
  bool advance();
  /// That number less `first`.
  [[nodiscard]] std::uint64_t offset() const { return 2 * (segment_start_ + position_ - 1); }

 private:
  void cross_out_segment();

  /// Each prime, then the index of its next multiple from the start of the next segment.
  WordList progressions_;
  Buffer<std::uint8_t> crossed_;
  std::uint64_t count_;
  std::uint64_t segment_start_ = 0;
  std::size_t segment_size_ = 0;
  std::size_t position_ = 0;
};

/// The primes up to a bound, in order.
class PrimeStream {
 public:
  explicit PrimeStream(std::uint32_t bound) : bound_(bound) {}

  /// Zero when none is left.
  std::uint32_t next();

 private:
  std::uint32_t bound_;
  std::size_t index_ = 0;
  std::unique_ptr<SegmentedSieve> sieve_;
};

}  // namespace seminum::primes
