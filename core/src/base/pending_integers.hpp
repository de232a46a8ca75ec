#pragma once

#include <cstddef>

namespace seminum::tuning {

// Products with a kept transform: the limbs of the shorter factor, the most times as long that the other may
// be, and the most bytes of a transform that is kept.
inline constexpr std::size_t kept_fft = 24;
inline constexpr std::size_t kept_fft_ratio = 6;
inline constexpr std::size_t kept_spectrum_bytes = std::size_t{1} << 24;
// Digits are joined by halves from this many limbs.
inline constexpr std::size_t radix_join = 100;
// Limbs still to be reduced from which a half-gcd gathers its steps before it applies them to long cofactors.
inline constexpr std::size_t gathered_cofactors = 100;

}  // namespace seminum::tuning
