#pragma once

#include <cstddef>
#include <cstdint>

/// Montgomery products on digits a few bits short of a word, so that a whole column of products can be summed
/// before any carry is taken. With R = 2^(width size) >= 4m, factors below 2m give a b / R (mod m) below 2m.
namespace seminum::montgomery {

/// Zero digits before and after every array of digits, which vector loads may run into.
inline constexpr std::size_t padding = 4;

/// Digits have this many bits, or one fewer where a column would overflow.
inline constexpr unsigned widest = 29;
/// The most digits that the short kernels take, the long one, and the long one if they are of the widest.
inline constexpr std::size_t most_short_digits = 9;
inline constexpr std::size_t most_digits = 252;
inline constexpr std::size_t most_widest_digits = 116;

struct Layout {
  std::size_t size;
  unsigned width;
  /// -1 / m modulo 2^64.
  std::uint64_t negated_inverse;
  const std::uint32_t* modulus;
  const std::uint32_t* twice_modulus;
  /// What long_product needs for each of its 2 size columns.
  const std::uint64_t* corrections;
};

/// The result may be either factor. The same array twice is squared.
using Kernel = void (*)(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b,
                        const Layout& layout);

/// For 3, 5, 7 or 9 digits of the widest.
Kernel short_kernel(std::size_t size);

/// For a size that is a multiple of four, and a modulus whose digits sum to less than 2^(64 - width) -
/// 2^width.
void long_product(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b,
                  const Layout& layout);
void find_corrections(std::uint64_t* corrections, const Layout& layout);

/// a + b or a - b, below 2m.
void add_or_subtract(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b, bool subtract,
                     const Layout& layout);

}  // namespace seminum::montgomery
