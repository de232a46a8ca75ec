#include <bit>

#include "base/simd.hpp"
#include "primes/bit_matrix.hpp"

namespace seminum::primes {

std::ptrdiff_t reduce_row(std::uint64_t* row, std::size_t words, const std::uint64_t* const* pivots) {
  using simd::U64x2;
  for (std::size_t top = words; top-- > 0;) {
    while (row[top] != 0) {
      const std::size_t column = 64 * top + 63 - std::countl_zero(row[top]);
      const std::uint64_t* pivot = pivots[column];
      if (pivot == nullptr) return static_cast<std::ptrdiff_t>(column);
      for (std::size_t word = 0; word <= top; word += 2)
        simd::store(row + word, simd::load<U64x2>(row + word) ^ simd::load<U64x2>(pivot + word));
    }
  }
  return -1;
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
