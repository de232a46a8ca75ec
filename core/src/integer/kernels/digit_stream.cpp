#include "integer/digit_stream.hpp"

#include <algorithm>
#include <cstring>

namespace seminum::limbs {
namespace {

/// The 32 bits from `bit` upward, zero past the end.
std::uint32_t window_at(View a, std::size_t bit) {
  const std::size_t index = bit / limb_bits;
  const std::uint64_t low = index < a.size() ? a[index] : 0;
  const std::uint64_t high = index + 1 < a.size() ? a[index + 1] : 0;
  return static_cast<std::uint32_t>((low | (high << limb_bits)) >> (bit % limb_bits));
}

}  // namespace

void balanced_digits(std::int32_t* digits, View a, unsigned width, std::size_t begin, std::size_t end) {
  const std::size_t last = digit_count(a.size(), width) - 1;
  const unsigned unused = limb_bits - width;
  // A digit with its top bit set is read as negative, and the next digit makes up for it.
  std::int32_t borrowed = begin == 0 ? 0 : static_cast<std::int32_t>(window_at(a, begin * width - 1) & 1);
  const auto emit = [&](std::uint32_t window) {
    const std::uint32_t aligned = window << unused;
    *digits++ = (static_cast<std::int32_t>(aligned) >> unused) + borrowed;
    borrowed = static_cast<std::int32_t>(aligned >> (limb_bits - 1));
  };
  const std::size_t fast_end = std::min(end, (a.size() - 1) * limb_bits / width);
  std::size_t index = begin;
#pragma GCC unroll 2
  for (; index < fast_end; ++index) {
    const std::size_t bit = index * width;
    const Limb* pair = a.data() + bit / limb_bits;
    emit(static_cast<std::uint32_t>(load_pair(pair) >> (bit % limb_bits)));
  }
  for (; index < end; ++index) emit(window_at(a, index * width));
  if (end > last) digits[-1] += borrowed << width;
}

void carry_digits(std::span<Limb> product, const transform::Spectrum& digits, unsigned width) {
  using transform::Spectrum;
  const std::uint64_t mask = (std::uint64_t{1} << width) - 1;
  const std::size_t tiles =
      std::min(digits.length(), digit_count(product.size(), width) + Spectrum::tile_size - 1) /
      Spectrum::tile_size;
  Limb* next = product.data();
  Limb* const end = next + product.size();
  std::int64_t carry = 0;
  std::uint64_t pending = 0;
  unsigned pending_bits = 0;
  const auto append = [&](std::int64_t coefficient) {
    carry += coefficient;
    pending |= (static_cast<std::uint64_t>(carry) & mask) << pending_bits;
    carry >>= width;
    pending_bits += width;
    // Storing every time and stepping only when the limb is full avoids a branch that cannot be predicted.
    *next = static_cast<Limb>(pending);
    next += pending_bits / limb_bits;
    pending >>= pending_bits & limb_bits;
    pending_bits %= limb_bits;
  };
  for (std::size_t tile = 0; tile < tiles; ++tile) {
    const double* values = digits.tile(tile);
    if (static_cast<std::size_t>(end - next) >= Spectrum::tile_size) {
#pragma GCC unroll 8
      for (std::size_t index = 0; index < Spectrum::tile_size; ++index)
        append(Spectrum::to_integer(values[index]));
    } else {
      for (std::size_t index = 0; index < Spectrum::tile_size && next != end; ++index)
        append(Spectrum::to_integer(values[index]));
    }
  }
  while (next != end) append(0);
}

}  // namespace seminum::limbs
