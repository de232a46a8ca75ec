#include <bit>

#include "base/simd.hpp"
#include "primes/siqs/bit_matrix.hpp"

namespace seminum::primes {

namespace {

void add_row(std::uint64_t* row, const std::uint64_t* pivot, std::size_t top) {
  using simd::U64x2;
#pragma GCC unroll 4
  for (std::size_t word = 0; word <= top; word += 2)
    simd::store(row + word, simd::load<U64x2>(row + word) ^ simd::load<U64x2>(pivot + word));
}

}  // namespace

void reduce_rows(std::uint64_t* rows, std::size_t count, std::size_t words, const std::uint64_t** pivots) {
  // Bit i is set while row i is not a pivot.
  std::uint32_t open = (std::uint32_t{1} << count) - 1;
  for (std::size_t top = words; top-- > 0 && open != 0;) {
    std::uint64_t ones = 0;
    for (std::uint32_t left = open; left != 0; left &= left - 1)
      ones |= rows[std::countr_zero(left) * words + top];
    while (ones != 0) {
      const int bit = 63 - std::countl_zero(ones);
      const std::uint64_t*& pivot = pivots[64 * top + bit];
      ones = 0;
      for (std::uint32_t left = open; left != 0;) {
        const std::uint32_t mark = std::bit_floor(left);
        left ^= mark;
        std::uint64_t* row = rows + std::countr_zero(mark) * words;
        const bool leads_here = (row[top] >> bit) != 0;
        if (leads_here && pivot == nullptr) {
          pivot = row;
          open ^= mark;
          continue;
        }
        if (leads_here) add_row(row, pivot, top);
        ones |= row[top];
      }
    }
  }
}

std::uint64_t sum_selected(const std::uint64_t* row, std::size_t words, const std::uint64_t* values) {
  std::uint64_t sum = 0;
  for (std::size_t word = 0; word < words; ++word) {
    for (std::uint64_t bits = row[word]; bits != 0; bits &= bits - 1)
      sum ^= values[64 * word + std::countr_zero(bits)];
  }
  return sum;
}

}  // namespace seminum::primes
