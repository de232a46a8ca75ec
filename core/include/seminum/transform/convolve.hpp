#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "seminum/base/word_modulus.hpp"

namespace seminum {

/// The exact convolution modulo m, of length a + b - 1 and not trimmed; empty if either input is.
/// Inputs need not be reduced.
std::vector<std::uint32_t> convolve(std::span<const std::uint32_t> a, std::span<const std::uint32_t> b,
                                    const WordModulus& modulus);

}  // namespace seminum
