#include "primes/sieve/segmented_sieve.hpp"

#include <algorithm>
#include <cmath>

#include "base/odd_primes.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::primes {
namespace {

constexpr std::uint32_t small_bound = 1 << 16;
constexpr std::size_t small_prime_count = 6542;

const std::uint32_t* list_small_primes() {
  static std::uint32_t primes[small_prime_count] = {2};
  std::size_t count = 1;
  for_each_odd_prime(small_bound, [&](std::uint32_t prime) { primes[count++] = prime; });
  return primes;
}

}  // namespace

std::span<const std::uint32_t> small_primes() {
  static const std::uint32_t* const primes = list_small_primes();
  return {primes, small_prime_count};
}

SegmentedSieve::SegmentedSieve(const Integer& first, std::uint64_t count, std::uint32_t depth)
    : count_(count) {
  // A segment fits the cache, unless visiting every prime for each one would cost more than the misses.
  const std::uint64_t segment = std::clamp<std::uint64_t>(depth / 4, 1 << 15, 1 << 20);
  crossed_ = Buffer<std::uint8_t>(std::min(count, segment));
  PrimeStream primes(depth);
  primes.next();
  while (const std::uint32_t prime = primes.next()) {
    std::uint32_t gap = (prime - mod_word(first, prime)) % prime;
    if (gap % 2 != 0) gap += prime;
    const bool is_in_range = first <= std::int64_t{prime};
    const std::uint32_t progression[] = {prime, gap / 2 + (is_in_range ? prime : 0)};
    progressions_.append(progression);
  }
}

SegmentedSieve::~SegmentedSieve() = default;

std::uint32_t PrimeStream::next() {
  if (index_ < small_prime_count) {
    const std::uint32_t prime = small_primes()[index_++];
    return prime <= bound_ ? prime : 0;
  }
  if (bound_ <= small_bound) return 0;
  if (!sieve_) {
    sieve_ = std::make_unique<SegmentedSieve>(small_bound + 1, (bound_ - small_bound + 1) / 2,
                                              static_cast<std::uint32_t>(std::sqrt(bound_)));
  }
  return sieve_->advance() ? static_cast<std::uint32_t>(small_bound + 1 + sieve_->offset()) : 0;
}

}  // namespace seminum::primes
