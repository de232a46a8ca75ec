#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "seminum/base/wide_modulus.hpp"
#include "seminum/base/word_modulus.hpp"

namespace seminum {

/// The exact convolution modulo m, of length a + b - 1 and not trimmed; empty if either input is.
/// Inputs need not be reduced.
std::vector<std::uint32_t> convolve(std::span<const std::uint32_t> a, std::span<const std::uint32_t> b,
                                    const WordModulus& modulus);
std::vector<std::uint64_t> convolve(std::span<const std::uint64_t> a, std::span<const std::uint64_t> b,
                                    const WideModulus& modulus);

}  // namespace seminum
