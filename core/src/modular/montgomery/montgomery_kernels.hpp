#pragma once

#include <cstddef>
#include <cstdint>

/// Montgomery products on digits a few bits short of a word, so that a whole column of products can be summed
/// before any carry is taken. With R = 2^(width size) >= 4m, factors below 2m give a b / R (mod m) below 2m.
namespace seminum::montgomery {

/// Zero digits before and after every array of digits, which vector loads may run into.
inline constexpr std::size_t padding = 4;

struct Layout {
  std::size_t size;
  unsigned width;
  /// -1 / m modulo 2^32.
  std::uint32_t negated_inverse;
  const std::uint32_t* modulus;
  const std::uint32_t* twice_modulus;
  /// Room for `size` digits.
  std::uint32_t* scratch;
};

/// The result may be either factor. The same array twice is squared.
using Kernel = void (*)(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b,
                        const Layout& layout);

/// Sets the size and width for a modulus of this many bits, and returns the kernel for them.
Kernel choose_kernel(std::size_t bits, Layout& layout);

/// a + b or a - b, below 2m.
void add_or_subtract(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b, bool subtract,
                     const Layout& layout);

}  // namespace seminum::montgomery
