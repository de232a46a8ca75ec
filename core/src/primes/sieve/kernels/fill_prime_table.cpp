#include <algorithm>
#include <cstring>

#include "base/heartbeat.hpp"
#include "primes/sieve/prime_table.hpp"
#include "primes/sieve/segmented_sieve.hpp"

namespace seminum::primes {
namespace {

/// The odd numbers of a segment: whole periods of the pattern of the first primes, within the first cache.
constexpr std::uint32_t table_segment = 2 * 3 * 5 * 7 * 11 * 13;

// These two stay out of line, because an engine optimises a function only between its calls.

[[gnu::noinline]] void mark_table_segment(std::uint8_t* marks, std::span<const std::uint32_t> sieving,
                                          std::uint32_t* next) {
  for (const std::uint32_t prime : sieving) {
    std::uint32_t at = *next;
    for (; at < table_segment; at += prime) marks[at] = 1;
    *next++ = at - table_segment;
  }
}

/// Writes every number, and moves on after a prime, which needs no branch.
[[gnu::noinline]] std::uint32_t* collect_unmarked(std::span<const std::uint8_t> marks, std::uint32_t odd,
                                                  std::uint32_t* found) {
  for (const std::uint8_t mark : marks) {
    *found = odd;
    found += 1 - mark;
    odd += 2;
  }
  return found;
}

}  // namespace

// Faster than a PrimeStream: the multiples of the first primes are copied from a pattern, and each other
// prime starts at its square.
void fill_prime_table(std::uint32_t high, std::uint32_t* table) {
  constexpr std::size_t in_pattern = 6;
  const std::span<const std::uint32_t> small = small_primes();
  if (high <= small.back()) {
    for (std::size_t index = 0; index < small.size() && small[index] <= high; ++index)
      table[index] = small[index];
    return;
  }
  const Buffer<std::uint8_t> pattern = zeros<std::uint8_t>(table_segment);
  for (const std::uint32_t prime : small.first(in_pattern)) {
    *table++ = prime;
    for (std::uint32_t at = prime / 2; prime != 2 && at < table_segment; at += prime) pattern[at] = 1;
  }
  const std::span<const std::uint32_t> sieving = small.subspan(in_pattern);
  const Buffer<std::uint32_t> next(sieving.size());
  const Buffer<std::uint8_t> marks(table_segment);
  const Buffer<std::uint32_t> found(table_segment);
  std::size_t active = 0;
  // Odd numbers go by their halves, which cannot overflow.
  const std::uint32_t end = high / 2 + high % 2;
  for (std::uint32_t start = 0; start < end; start += table_segment) {
    heartbeat(table_segment);
    std::memcpy(marks.data(), pattern.data(), table_segment);
    if (start == 0) marks[0] = 1;
    for (; active < sieving.size() && sieving[active] * sieving[active] / 2 < start + table_segment; ++active)
      next[active] = sieving[active] * sieving[active] / 2 - start;
    mark_table_segment(marks.data(), sieving.first(active), next.data());
    const std::span<const std::uint8_t> wanted(marks.data(), std::min(table_segment, end - start));
    table = std::copy(found.data(), collect_unmarked(wanted, 2 * start + 1, found.data()), table);
  }
}

}  // namespace seminum::primes
