#include <algorithm>

#include "base/heartbeat.hpp"
#include "base/simd.hpp"
#include "poly/binary/bits.hpp"

// The comb method with windows of four bits. A table holds the multiples of a block of f by every value of
// the lower and of the upper half of a byte. Reading a row from k bytes before its start multiplies it by
// x^(8 k), so the inner loop shifts nothing. The last seven bytes of each row are zero, and pad the next.
namespace seminum::poly::binary {
namespace {

using simd::U64x2;

constexpr std::size_t row_vectors = (comb_words + 1) / 2;
constexpr std::size_t row_bytes = 16 * row_vectors;

void tabulate_multiples(std::uint8_t* table, BitSpan block) {
  std::uint64_t previous = 0;
#pragma GCC unroll 1
  for (std::size_t word = 0; word < comb_words; word += 2, table += 16) {
    U64x2 terms{word < block.size() ? block[word] : 0, word + 1 < block.size() ? block[word + 1] : 0};
    U64x2 below{previous, terms[0]};
    previous = terms[1];
#pragma GCC unroll 1
    for (std::uint8_t* rows = table; rows != table + 32 * row_bytes; rows += 16 * row_bytes) {
      const U64x2 shifted[4] = {terms, terms << 1 | below >> 63, terms << 2 | below >> 62,
                                terms << 3 | below >> 61};
      U64x2 multiple{};
      simd::store(rows, multiple);
#pragma GCC unroll 16
      for (unsigned step = 1; step < 16; ++step) {
        // Gray's code.
        multiple ^= shifted[std::countr_zero(step)];
        simd::store(rows + (step ^ step >> 1) * row_bytes, multiple);
      }
      terms = terms << 4 | below >> 60;
      below <<= 4;
    }
  }
}

}  // namespace

void add_comb_product(std::uint64_t* sum, const std::uint64_t* f, std::size_t f_words, const std::uint64_t* g,
                      std::size_t g_words) {
  alignas(16) std::uint8_t padded[16 + 32 * row_bytes];
  simd::store(padded, U64x2{});
  for (std::size_t begin = 0; begin < f_words; begin += comb_words) {
    heartbeat(16 * g_words);
    tabulate_multiples(padded + 16, {f + begin, std::min(comb_words, f_words - begin)});
    std::uint64_t* target = sum + begin;
    for (std::uint64_t word : BitSpan(g, g_words)) {
      if (word != 0) {
        U64x2 row[row_vectors] = {};
        const std::uint8_t* table = padded + 16;
        // To the upper table, then back to the lower one and a byte earlier.
#pragma GCC unroll 1
        for (std::ptrdiff_t step = 16 * row_bytes; word != 0; word >>= 4, table += step, step = -1 - step) {
          const std::uint8_t* multiple = table + (word & 15) * row_bytes;
#pragma GCC unroll 16
          for (std::size_t at = 0; at < row_vectors; ++at) row[at] ^= simd::load<U64x2>(multiple + 16 * at);
        }
#pragma GCC unroll 16
        for (std::size_t at = 0; at < row_vectors; ++at)
          simd::store(target + 2 * at, simd::load<U64x2>(target + 2 * at) ^ row[at]);
      }
      ++target;
    }
  }
}

}  // namespace seminum::poly::binary
