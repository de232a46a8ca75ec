#include <algorithm>

#include "base/strict_floating_point.hpp"
#include "transform/fft_product/convolve_fft.hpp"

namespace seminum::transform {

void cut_piece(std::int32_t* pieces, Words residues, std::uint64_t modulus, unsigned width, unsigned piece,
               bool is_last) {
  using simd::I32x4;
  using simd::U32x4;
  const U32x4 largest_positive = simd::splat(static_cast<std::uint32_t>((modulus - 1) / 2));
  const U32x4 wrap = simd::splat(static_cast<std::uint32_t>(modulus));
  // A piece with its top bit set is read as negative, and the next piece makes up for it by adding that bit.
  const unsigned lowest = std::min(31U, piece * width);
  const unsigned above = is_last ? 0 : 32 - std::min(32U, lowest + width);
  const U32x4 to_top = simd::splat(1U << above);
  const U32x4 bit_below = simd::splat(piece == 0 ? 0 : 1U << std::min(31U, piece * width - 1));
  const auto cut = [&](U32x4 values) {
    const U32x4 centred = values - (simd::as<U32x4>(values > largest_positive) & wrap);
    return simd::shift_right(simd::as<I32x4>(centred * to_top), above + lowest) + 1 +
           ((centred & bit_below) == 0);
  };
  std::size_t index = 0;
  for (; index + 4 <= residues.size(); index += 4)
    simd::store(pieces + index, cut(simd::load<U32x4>(residues.data() + index)));
  for (; index < residues.size(); ++index) pieces[index] = cut(simd::splat(residues[index]))[0];
}

void fold_piece(std::span<std::uint32_t> sums, const double* terms, std::uint64_t modulus, unsigned width,
                bool is_last) {
  using simd::F64x2;
  using simd::U32x4;
  const F64x2 offset = simd::splat(Spectrum::rounding_offset);
  const F64x2 radix = simd::splat(static_cast<double>(std::uint64_t{1} << width));
  const F64x2 divisor = simd::splat(static_cast<double>(modulus));
  const F64x2 reciprocal = 1 / divisor;
  const U32x4 wrap = simd::splat(is_last ? static_cast<std::uint32_t>(modulus) : 0);
  // Every value is an integer below 2^49, so all is exact but the quotient, which is off by less than
  // 1/2 + 1/(4m). The remainder is then at most m/2 in size.
  const auto step = [&](F64x2 sum, F64x2 term) {
    const F64x2 value = sum * radix + (term - offset);
    const F64x2 quotient = (value * reciprocal + offset) - offset;
    return simd::as<simd::U64x2>(value - quotient * divisor + offset);
  };
  const auto settle = [&](simd::U64x2 low, simd::U64x2 high) {
    const U32x4 centred = simd::lower_halves(low, high);
    return centred + (simd::as<U32x4>(simd::as<simd::I32x4>(centred) >> 31) & wrap);
  };
  const auto* const centred = reinterpret_cast<const std::int32_t*>(sums.data());
  const auto pair = [&](std::size_t at) {
    return step(simd::load_as_doubles(centred + at), simd::load<F64x2>(terms + at));
  };
  std::size_t index = 0;
#pragma GCC unroll 1
  for (; index + 4 <= sums.size(); index += 4)
    simd::store(&sums[index], settle(pair(index), pair(index + 2)));
#pragma GCC unroll 1
  for (; index < sums.size(); ++index)
    sums[index] = settle(step(simd::splat(static_cast<double>(centred[index])), simd::splat(terms[index])),
                         simd::U64x2{})[0];
}

}  // namespace seminum::transform
