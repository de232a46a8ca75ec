#include "integer/lists.hpp"

#include <algorithm>

namespace seminum {

std::size_t most_bits(std::span<const Integer> entries) {
  return most_bits(entries.data(), entries.size(), 1);
}

Integer sum_of_magnitudes(std::span<const Integer> values) {
  Integer sum;
  for (const Integer& value : values) sum += abs(value);
  return sum;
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

}  // namespace seminum
