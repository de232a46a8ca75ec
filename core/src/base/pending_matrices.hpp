#pragma once

#include <cstddef>

namespace seminum::tuning {

// Products of packed residues leave the scalar kernel from this many products of entries, for a modulus up to
// 2^32, and from this least side, for one up to 2^64.
inline constexpr std::size_t word_block_products = 64;
inline constexpr std::size_t wide_block_side = 8;
// Modulo a longer number, in the least side of a matrix: packed products and elimination, and the
// characteristic polynomial from a Krylov sequence, which advances by so many vectors at a time.
inline constexpr std::size_t long_block_side = 16;
inline constexpr std::size_t krylov_side = 20;
inline constexpr std::size_t krylov_step = 8;
// The method of four Russians makes its tables for at least this many rows.
inline constexpr std::size_t four_russians_rows = 96;
// A product of two packed bits, in products of two limbs.
inline constexpr double bit_product_cost = 0.001;

}  // namespace seminum::tuning

namespace seminum::limits {

/// Entries of a matrix modulo 2 that is packed from the start, as those from JavaScript are.
inline constexpr std::size_t bit_matrix_entries = std::size_t{1} << 26;

}  // namespace seminum::limits
