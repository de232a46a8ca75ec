#include <cstring>

#include "primes/siqs/block_lanczos.hpp"

// These loops wait for memory, so vectors and unrolling would only lengthen them.
#ifdef __clang__
#define SEMINUM_PLAIN_LOOP _Pragma("clang loop vectorize(disable) unroll(disable)")
#else
#define SEMINUM_PLAIN_LOOP
#endif

namespace seminum::primes {

[[gnu::noinline]] void multiply_sparse(std::uint64_t* image, std::size_t dimension, const WordList& vectors,
                                       const std::uint64_t* block) {
  std::memset(image, 0, dimension * sizeof *image);
  for (const std::uint32_t *at = vectors.data(), *last = at + vectors.size(); at != last;) {
    const std::uint64_t row = *block++;
    const std::uint32_t* end = at + 1 + *at;
    SEMINUM_PLAIN_LOOP
    while (++at != end) image[*at] ^= row;
  }
}

void multiply_sparse_transposed(std::uint64_t* block, const WordList& vectors, const std::uint64_t* image) {
  for (const std::uint32_t *at = vectors.data(), *last = at + vectors.size(); at != last;) {
    std::uint64_t row = 0;
    const std::uint32_t* end = at + 1 + *at;
    SEMINUM_PLAIN_LOOP
    while (++at != end) row ^= image[*at];
    *block++ = row;
  }
}

[[gnu::noinline]] void add_block_product(std::uint64_t* sum, const std::uint64_t* block,
                                         const std::uint64_t* square, std::size_t rows) {
  std::uint64_t tables[8][256];
  SEMINUM_PLAIN_LOOP
  for (std::size_t bit = 0; bit < 64; ++bit) {
    std::uint64_t* table = tables[bit / 8];
    const std::size_t half = std::size_t{1} << bit % 8;
    table[0] = 0;
    SEMINUM_PLAIN_LOOP
    for (std::size_t byte = 0; byte < half; ++byte) table[half + byte] = table[byte] ^ square[bit];
  }
  SEMINUM_PLAIN_LOOP
  for (std::size_t row = 0; row < rows; ++row) {
    std::uint64_t total = sum[row];
#pragma GCC unroll 8
    for (std::size_t byte = 0; byte < 8; ++byte) total ^= tables[byte][(block[row] >> 8 * byte) & 255];
    sum[row] = total;
  }
}

[[gnu::noinline]] void inner_block_product(std::uint64_t* square, const std::uint64_t* left,
                                           const std::uint64_t* right, std::size_t rows) {
  std::uint64_t tables[8][256] = {};
  SEMINUM_PLAIN_LOOP
  for (std::size_t row = 0; row < rows; ++row) {
#pragma GCC unroll 8
    for (std::size_t byte = 0; byte < 8; ++byte) tables[byte][(left[row] >> 8 * byte) & 255] ^= right[row];
  }
  // The upper half of a table belongs to its highest bit, and is then folded onto the lower.
  SEMINUM_PLAIN_LOOP
  for (std::size_t bit = 64; bit-- > 0;) {
    std::uint64_t* table = tables[bit / 8];
    const std::size_t half = std::size_t{1} << bit % 8;
    std::uint64_t total = 0;
    SEMINUM_PLAIN_LOOP
    for (std::size_t byte = 0; byte < half; ++byte) {
      total ^= table[half + byte];
      table[byte] ^= table[half + byte];
    }
    square[bit] = total;
  }
}

}  // namespace seminum::primes

#undef SEMINUM_PLAIN_LOOP
