#pragma once

#include "matrix/block.hpp"
#include "matrix/packed/packed_matrix.hpp"

/// Kernels on packed residues of two limbs, modulo up to 2^64.
namespace seminum::matrix {

/// c -= a.
void subtract_words(const PackedBlock& c, const PackedBlock& a, const WideModulus& modulus);
void scale_words(const PackedBlock& row, std::uint64_t factor, const WideModulus& modulus);

/// c -= a b, with one reduction for each entry of c.
void subtract_word_products(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b,
                            const WideModulus& modulus);

/// The same on the SIMD kernel, for an `a` of at most `most_piece_depth` columns. Entries are cut into up to
/// three pieces of 22 bits, which Karatsuba's identity multiplies in six products of doubles. Each of their
/// terms is below 2^44 in size.
void subtract_piece_products(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b,
                             const WideModulus& modulus);
inline constexpr std::size_t most_piece_depth = 256;

// To and from the balanced residues of a modulus up to 2^32.

void balance_words(const Block& target, const PackedBlock& source, const BlockModulus& modulus);
/// c -= balanced.
void subtract_balanced(const PackedBlock& c, const Block& balanced, const BlockModulus& modulus);

}  // namespace seminum::matrix
