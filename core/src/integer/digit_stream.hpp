#pragma once

#include <bit>
#include <cstring>

#include "integer/limbs.hpp"
#include "transform/spectrum.hpp"

/// Between limbs and the short digits that the FFT convolves.
namespace seminum::limbs {

inline std::size_t digit_count(std::size_t limb_count, unsigned width) {
  return (limb_count * limb_bits + width - 1) / width;
}

/// Two limbs as one word.
[[gnu::always_inline]] inline std::uint64_t load_pair(const Limb* pair) {
  static_assert(std::endian::native == std::endian::little);
  std::uint64_t word = 0;
  std::memcpy(&word, pair, sizeof word);
  return word;
}

/// Digits [begin, end) of a in radix 2^width, each within 2^(width - 1) of zero but for the last, which is
/// within 2^width. Signed digits have a quarter of the square norm of unsigned ones. `begin` is a multiple of
/// eight, and whole groups of eight are written.
void balanced_digits(std::int32_t* digits, View a, unsigned width, std::size_t begin, std::size_t end);

/// Evaluates the rounded coefficients at 2^width.
void carry_digits(std::span<Limb> product, const transform::Spectrum& digits, unsigned width);

}  // namespace seminum::limbs
