#pragma once

#include "integer/limbs.hpp"
#include "transform/fft_product/spectrum.hpp"

/// Between limbs and the short digits that the FFT convolves.
namespace seminum::limbs {

/// In bits. The narrowest are exact for any operands within limits::working_bits.
inline constexpr unsigned narrowest_digit = 9;
inline constexpr unsigned widest_digit = 22;

inline std::size_t digit_count(std::size_t limb_count, unsigned width) {
  return (limb_count * limb_bits + width - 1) / width;
}

/// A Spectrum::Source of the digits of a in radix 2^width, each within 2^(width - 1) of zero but for the
/// last, which is within 2^width. Signed digits have a quarter of the square norm of unsigned ones.
class BalancedDigits {
 public:
  BalancedDigits(View a, unsigned width);

  void operator()(std::int32_t* digits, std::size_t begin, std::size_t end) const;

 private:
  void cut(std::int32_t* digits, const std::uint8_t* below, std::size_t groups) const;

  View a_;
  unsigned width_;
  /// For each half of a group of eight digits: its first byte, the places of the words that hold its digits,
  /// and the powers of two that move those digits to the top of the words.
  struct Half {
    unsigned start;
    simd::U32x4 places;
    simd::U32x4 to_top;
  } halves_[2];
};

/// Returns the norm of the digits.
inline double load_digits(transform::Spectrum& spectrum, View a, unsigned width) {
  return spectrum.load(digit_count(a.size(), width), BalancedDigits(a, width));
}

/// Reads the spectrum, and evaluates its terms at 2^width, in two's complement.
void carry_digits(std::span<Limb> product, transform::Spectrum& digits, unsigned width);

}  // namespace seminum::limbs
