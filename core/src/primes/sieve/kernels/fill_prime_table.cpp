#include <algorithm>
#include <cstring>

#include "base/heartbeat.hpp"
#include "primes/sieve/prime_table.hpp"
#include "primes/sieve/segmented_sieve.hpp"

namespace seminum::primes {

// Three times as fast as a PrimeStream: the multiples of the first primes are copied from a pattern, crossing
// out starts at a prime's square, and the primes are collected without a branch.
void fill_prime_table(std::uint32_t high, std::uint32_t* table) {
  // A segment holds this many odd numbers: whole periods of the pattern, within the first cache.
  constexpr std::uint32_t size = 2 * 3 * 5 * 7 * 11 * 13;
  constexpr std::size_t in_pattern = 6;
  const std::span<const std::uint32_t> small = small_primes();
  const Buffer<std::uint32_t> next(small.size());
  const Buffer<std::uint8_t> pattern = zeros<std::uint8_t>(size);
  const Buffer<std::uint8_t> crossed(size);
  const Buffer<std::uint32_t> found(size);
#pragma GCC unroll 1
  for (std::size_t index = 0; index < in_pattern && small[index] <= high; ++index) {
    const std::uint32_t prime = *table++ = small[index];
    for (std::uint32_t at = prime / 2; prime != 2 && at < size; at += prime) pattern[at] = 1;
  }
  // Odd numbers go by their halves, which cannot overflow.
  const std::uint32_t end = high / 2 + high % 2;
  std::size_t active = in_pattern;
  for (std::uint32_t start = 0; start < end; start += size) {
    heartbeat(size);
    std::uint8_t* const marks = crossed.data();
    std::memcpy(marks, pattern.data(), size);
    if (start == 0) marks[0] = 1;
    for (; active < small.size() && small[active] * small[active] / 2 < start + size; ++active)
      next[active] = small[active] * small[active] / 2 - start;
    for (std::size_t index = in_pattern; index < active; ++index) {
      std::uint32_t at = next[index];
      for (const std::uint32_t prime = small[index]; at < size; at += prime) marks[at] = 1;
      next[index] = at - size;
    }
    std::uint32_t* last = found.data();
    for (std::uint32_t at = 0, stop = std::min(size, end - start); at < stop; ++at) {
      *last = 2 * (start + at) + 1;
      last += 1 - marks[at];
    }
    table = std::copy(found.data(), last, table);
  }
}

}  // namespace seminum::primes
