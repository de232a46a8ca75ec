#include "base/simd.hpp"
#include "integer/limbs.hpp"

namespace seminum::limbs {
namespace {

using simd::U16x8;
using simd::U8x16;

/// Letters of either case have bit 6 set, and their value less nine in the low four bits.
template <class Characters>
SEMINUM_INLINE Characters nibble_of(Characters characters) {
  const Characters letter = (characters >> 6) & 0x0101;
  return (characters & 0x0f0f) + letter + (letter << 3);
}

SEMINUM_INLINE U8x16 character_of(U8x16 nibbles) {
  return nibbles + '0' + (simd::as<U8x16>(nibbles > 9) & ('a' - '0' - 10));
}

}  // namespace

void write_hex(char* digits, View a) {
  std::size_t remaining = a.size();
  for (; remaining >= 4; remaining -= 4, digits += 32) {
    const auto bytes = simd::load<U8x16>(a.data() + remaining - 4);
    const U8x16 high = character_of(bytes >> 4);
    const U8x16 low = character_of(bytes & 15);
    simd::store(digits, __builtin_shufflevector(high, low, 15, 31, 14, 30, 13, 29, 12, 28, 11, 27, 10, 26, 9,
                                                25, 8, 24));
    simd::store(digits + 16,
                __builtin_shufflevector(high, low, 7, 23, 6, 22, 5, 21, 4, 20, 3, 19, 2, 18, 1, 17, 0, 16));
  }
  while (remaining-- > 0) {
    for (int shift = 28; shift >= 0; shift -= 4) *digits++ = "0123456789abcdef"[(a[remaining] >> shift) & 15];
  }
}

void read_hex(Limb* a, std::string_view digits) {
  std::size_t remaining = digits.size();
  for (; remaining >= 16; remaining -= 16, a += 2) {
    const U16x8 nibbles = nibble_of(simd::load<U16x8>(digits.data() + remaining - 16));
    const auto bytes = simd::as<U8x16>((nibbles << 4) | (nibbles >> 8));
    const U8x16 reversed =
        __builtin_shufflevector(bytes, bytes, 14, 12, 10, 8, 6, 4, 2, 0, 14, 12, 10, 8, 6, 4, 2, 0);
    simd::store(a, simd::as<simd::U64x2>(reversed)[0]);
  }
  if (remaining == 0) return;
  std::uint64_t top = 0;
  for (std::size_t at = 0; at < remaining; ++at)
    top = (top << 4) | nibble_of<unsigned>(static_cast<unsigned char>(digits[at]));
  a[0] = static_cast<Limb>(top);
  if (remaining > 8) a[1] = static_cast<Limb>(top >> limb_bits);
}

}  // namespace seminum::limbs
