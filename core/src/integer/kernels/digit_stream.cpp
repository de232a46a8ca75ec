#include "integer/digit_stream.hpp"

#include <algorithm>
#include <cstring>

// Eight digits take exactly `width` bytes, so every group of eight has the same byte offsets and shifts.
// Shifts that differ from digit to digit are done as products.
namespace seminum::limbs {
namespace {

using transform::Spectrum;

constexpr std::size_t group = Spectrum::tile_size;
/// More than the bytes that one group reads or writes.
constexpr std::size_t group_reach = 32;

SEMINUM_INLINE std::uint32_t word_at(const std::uint8_t* bytes) {
  return simd::load<std::uint32_t>(bytes);
}

}  // namespace

void balanced_digits(std::int32_t* digits, View a, unsigned width, std::size_t begin, std::size_t end) {
  // Each digit is read with the bit below it. With its top bit set it counts as negative, and the next digit
  // makes up for that by adding the bit.
  std::uint32_t offsets[group];
  std::uint32_t to_top[group];
#pragma GCC unroll 1
  for (unsigned index = 0; index < group; ++index) {
    const unsigned lowest = index * width + 7;
    offsets[index] = lowest / 8;
    to_top[index] = 1U << (31 - width - lowest % 8);
  }
  const auto* const bytes = reinterpret_cast<const std::uint8_t*>(a.data());
  const std::size_t size = a.size_bytes();
  std::uint8_t edge[group_reach];
  for (std::size_t first = begin, start = begin / group * width; first < end;
       first += group, start += width) {
    const std::uint8_t* below = edge;
    if (start > 0 && start + group_reach <= size) {
      below = bytes + start - 1;
    } else {
      std::memset(edge, 0, group_reach);
      if (start > 0) edge[0] = bytes[start - 1];
#pragma GCC unroll 1
      for (std::size_t at = start; at < std::min(size, start + group_reach - 1); ++at)
        edge[at - start + 1] = bytes[at];
    }
#pragma GCC unroll 2
    for (std::size_t lane = 0; lane < group; lane += 4) {
      const simd::U32x4 windows{word_at(below + offsets[lane]), word_at(below + offsets[lane + 1]),
                                word_at(below + offsets[lane + 2]), word_at(below + offsets[lane + 3])};
      const auto doubled =
          simd::as<simd::I32x4>(windows * simd::load<simd::U32x4>(to_top + lane)) >> (31 - width);
      simd::store(digits + (first - begin) + lane, (doubled + 1) >> 1);
    }
  }
  // Nothing follows the last digit, so it keeps its top bit.
  if (end * width == size * 8)
    digits[end - begin - 1] += static_cast<std::int32_t>(a.back() >> (limb_bits - 1)) << width;
}

void carry_digits(std::span<Limb> product, const Spectrum& digits, unsigned width) {
  std::uint32_t offsets[group];
  std::int64_t weights[group];
  std::int64_t steps[group];
  double zeros[group];
#pragma GCC unroll 1
  for (unsigned index = 0; index < group; ++index) {
    offsets[index] = index * width / 8;
    weights[index] = std::int64_t{1} << (index * width % 8);
    steps[index] = 8 * ((index + 1) * width / 8 - offsets[index]);
    zeros[index] = Spectrum::rounding_offset;
  }
  auto* const bytes = reinterpret_cast<std::uint8_t*>(product.data());
  const std::size_t size = product.size_bytes();
  const std::size_t tiles = digits.length() / group;
  std::uint8_t edge[group_reach];
  std::int64_t carry = 0;
  for (std::size_t tile = 0, start = 0; start < size; ++tile, start += width) {
    const double* values = tile < tiles ? digits.tile(tile) : zeros;
    std::uint8_t* const target = start + group_reach <= size ? bytes + start : edge;
    // Each store settles the bytes up to the next digit; the rest is written again.
#pragma GCC unroll 8
    for (std::size_t index = 0; index < group; ++index) {
      carry += Spectrum::to_integer(values[index]) * weights[index];
      simd::store(target + offsets[index], static_cast<std::uint32_t>(carry));
      carry >>= steps[index];
    }
    if (target != edge) continue;
#pragma GCC unroll 1
    for (std::size_t at = start; at < std::min(size, start + width); ++at) bytes[at] = edge[at - start];
  }
}

}  // namespace seminum::limbs
