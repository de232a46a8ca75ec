#pragma once

#include "matrix/packed/packed_matrix.hpp"

/// Sums of rows of packed bits, which are taken in strips of 64 columns.
namespace seminum::matrix {

inline constexpr std::size_t strip_columns = 64;

/// A row for each column of a strip. One that nothing selects may be null.
using StripRows = const Limb* [strip_columns];

/// target ^= source, on a multiple of four limbs.
void add_bits(Limb* target, const Limb* source, std::size_t count);

/// Adds to each row of c, from limb `from` on, the sources that the same row of `selectors` has a bit for in
/// this strip and under this mask. The two blocks may be the same. Given many rows it first tabulates the 256
/// sums of each eight sources, which is the method of four Russians.
void add_selected_rows(const PackedBlock& c, std::size_t from, const PackedBlock& selectors,
                       std::size_t strip, std::uint64_t mask, const StripRows& sources);

}  // namespace seminum::matrix
