#include "base/simd.hpp"
#include "poly/binary/bits.hpp"

namespace seminum::poly::binary {
namespace {

using simd::U32x4;
using simd::U64x2;

/// As with simd::shift_right, Clang would shift each lane by itself.
SEMINUM_INLINE U64x2 shift_lanes_left(U64x2 values, unsigned bits) {
#ifdef __wasm_simd128__
  U64x2 shifted;
  asm("local.get %1\nlocal.get %2\ni64x2.shl\nlocal.set %0" : "=r"(shifted) : "r"(values), "r"(bits));
  return shifted;
#else
  return values << bits;
#endif
}

}  // namespace

[[gnu::noinline]] void sum_words(std::uint64_t* sum, const std::uint64_t* f, const std::uint64_t* g,
                                 std::size_t words) {
  std::size_t at = 0;
#pragma GCC unroll 1
  for (; at + 2 <= words; at += 2)
    simd::store(sum + at, simd::load<U64x2>(f + at) ^ simd::load<U64x2>(g + at));
  if (at < words) sum[at] = f[at] ^ g[at];
}

std::uint64_t add_shifted_words(std::uint64_t* sum, const std::uint64_t* f, std::size_t words,
                                unsigned shift) {
  if (shift == 0) {
    add_words(sum, f, words);
    return 0;
  }
  U64x2 spilled{};
  std::size_t at = 0;
#pragma GCC unroll 1
  for (; at + 2 <= words; at += 2) {
    const auto terms = simd::load<U64x2>(f + at);
    const U64x2 tops = simd::shift_right(terms, 64 - shift);
    simd::store(sum + at, simd::load<U64x2>(sum + at) ^ shift_lanes_left(terms, shift) ^
                              __builtin_shufflevector(spilled, tops, 1, 2));
    spilled = tops;
  }
  if (at == words) return spilled[1];
  sum[at] ^= f[at] << shift ^ spilled[1];
  return f[at] >> (64 - shift);
}

void spread_bits(std::uint64_t* square, BitSpan f) {
#pragma GCC unroll 1
  for (const std::uint64_t word : f) {
    auto lanes =
        simd::as<simd::U16x8>(__builtin_shufflevector(simd::as<simd::U8x16>(U64x2{word, 0}), simd::U8x16{}, 0,
                                                      16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    lanes = (lanes | lanes << 4) & 0x0f0f;
    lanes = (lanes | lanes << 2) & 0x3333;
    simd::store(square, (lanes | lanes << 1) & 0x5555);
    square += 2;
  }
}

void fold_to_odd_powers(std::uint64_t* folded, std::uint64_t* f, std::size_t words) {
  // Each pass adds the odd powers to `folded`, and halves the even ones.
  while (words > 1 || f[0] > 1) {
    words = (words + 1) / 2;
#pragma GCC unroll 1
    for (std::size_t at = 0; at < words; ++at) {
      auto lanes = simd::load<simd::U16x8>(f + 2 * at);
      simd::store(f + 2 * at, U64x2{});
      simd::U16x8 swapped = (lanes ^ lanes >> 1) & 0x2222;
      lanes ^= swapped ^ swapped << 1;
      swapped = (lanes ^ lanes >> 2) & 0x0c0c;
      lanes ^= swapped ^ swapped << 2;
      swapped = (lanes ^ lanes >> 4) & 0x00f0;
      const auto bytes = simd::as<simd::U8x16>(lanes ^ swapped ^ swapped << 4);
      const auto halves = simd::as<U64x2>(
          __builtin_shufflevector(bytes, bytes, 0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15));
      f[at] = halves[0];
      folded[at] ^= halves[1];
    }
  }
}

void pack_words(std::uint64_t* words, std::span<const std::uint32_t> terms) {
  std::size_t at = 0;
#pragma GCC unroll 1
  for (; at + 16 <= terms.size(); at += 16) {
    const auto eight = [&](std::size_t first) {
      return simd::as<simd::U8x16>(
          simd::lower_halves(simd::load<U32x4>(&terms[first]), simd::load<U32x4>(&terms[first + 4])) << 7);
    };
    const simd::U8x16 bytes = __builtin_shufflevector(eight(at), eight(at + 8), 0, 2, 4, 6, 8, 10, 12, 14, 16,
                                                      18, 20, 22, 24, 26, 28, 30);
    words[at / 64] |= std::uint64_t{simd::top_bits(bytes)} << at % 64;
  }
#pragma GCC unroll 1
  for (; at < terms.size(); ++at) words[at / 64] |= std::uint64_t{terms[at] & 1} << at % 64;
}

void unpack_words(std::uint32_t* terms, BitSpan words) {
  for (std::uint64_t word : words) {
#pragma GCC unroll 1
    for (const std::uint32_t* end = terms + 64; terms != end; terms += 4, word >>= 4)
      simd::store(terms, simd::min(simd::splat(static_cast<std::uint32_t>(word)) & U32x4{1, 2, 4, 8},
                                   U32x4{1, 1, 1, 1}));
  }
}

}  // namespace seminum::poly::binary
