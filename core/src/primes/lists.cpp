#include "primes/lists.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::primes {

void require_listable(const char* items, const Integer& count, const Integer& largest) {
  const std::uint64_t most =
      std::min<std::uint64_t>(limits::list_items, limits::list_bits / (largest.bit_length() + 1));
  if (count > static_cast<std::int64_t>(most))
    fail(ErrorCode::limit_exceeded, "a list of {} {} is past the limit of {} at this size",
         {count, items, most});
}

void sort_ascending(std::vector<Integer>& values) {
  // A merge sort from the bottom up, which is a fraction of the size of std::sort.
  const std::size_t size = values.size();
  std::vector<Integer> merged(size);
  for (std::size_t run = 1; run < size; run *= 2) {
    Integer* from = values.data();
    Integer* to = merged.data();
    for (std::size_t start = 0; start < size; start += 2 * run) {
      const std::size_t middle = std::min(start + run, size);
      const std::size_t end = std::min(middle + run, size);
      for (std::size_t left = start, right = middle, index = start; index < end; ++index) {
        const bool takes_left = right == end || (left < middle && compare(from[left], from[right]) <= 0);
        to[index] = std::move(from[takes_left ? left++ : right++]);
      }
    }
    values.swap(merged);
  }
}

}  // namespace seminum::primes
