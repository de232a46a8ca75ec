#pragma once

#include <cstddef>

namespace seminum::limits {

/// Bits of a modulus that is written out in each worked line of a polynomial or a transform.
inline constexpr std::size_t written_modulus_bits = 256;
/// The length of a complex transform whose steps keep exact values, and the bits of a fraction in one.
inline constexpr std::size_t exact_transform_terms = 64;
inline constexpr std::size_t exact_transform_bits = 256;
/// Terms of a product whose steps by the complex DFT are asked for, and bits of the sum of the sizes of all
/// products of two coefficients. Within both, rounding gives the exact product.
inline constexpr std::size_t dft_product_terms = 256;
inline constexpr std::size_t dft_product_bits = 39;

}  // namespace seminum::limits
