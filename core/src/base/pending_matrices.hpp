#pragma once

#include <cstddef>

namespace seminum::tuning {

// Products of packed residues leave the scalar kernel from this many products of entries, for a modulus up to
// 2^32, and from this least side, for one up to 2^64.
inline constexpr std::size_t word_block_products = 64;
inline constexpr std::size_t wide_block_side = 8;
// Modulo a longer number they go by word primes from this many products of entries, or from this many if the
// tables must first be made.
inline constexpr std::size_t long_block_products = 100;
inline constexpr std::size_t long_table_products = 1000;
// The characteristic polynomial modulo such a number comes from a Krylov sequence from this many rows, which
// advances by so many vectors at a time.
inline constexpr std::size_t krylov_side = 16;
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
