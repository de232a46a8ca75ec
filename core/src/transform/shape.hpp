#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

namespace seminum::transform {

/// The size of a convolution by transform. Again and again, both the FFT and the NTT split x^n - r into
/// (x^(n/2) - s)(x^(n/2) + s). Each SIMD lane takes its own factor from the first split, so that no butterfly
/// crosses lanes. The splitting stops at leaves of 3, 4, 5 or 7 terms, which are multiplied directly: lengths
/// then come in steps of at most a quarter.
struct Shape {
  unsigned leaf = 0;
  /// Splits below the first.
  unsigned levels = 0;

  /// The smallest shape of at least this length.
  static Shape at_least(std::size_t length);

  /// Vectors in a transform; each holds four terms.
  [[nodiscard]] std::size_t points() const { return std::size_t{leaf} << levels; }
  [[nodiscard]] std::size_t length() const { return 4 * points(); }
};

/// The lowest `bits` bits in reverse order.
std::uint32_t reverse_bits(std::uint32_t value, unsigned bits);

/// Tables of roots for more blocks than this are dropped after use instead of being kept for the next call.
inline constexpr unsigned deepest_cached_level = 15;

}  // namespace seminum::transform
