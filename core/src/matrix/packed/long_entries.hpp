#pragma once

#include "matrix/block.hpp"
#include "matrix/packed/packed_matrix.hpp"

/// Kernels on packed residues of many limbs.
namespace seminum::matrix {

inline constexpr std::size_t most_long_width = limits::long_modulus_bits / limb_bits;

/// c -= a b, with one division for each entry of c.
void subtract_long_products(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b,
                            std::span<const Limb> modulus);

/// entry -= term modulo m, on as many limbs as m has.
void subtract_long_entry(Limb* entry, const Limb* term, std::span<const Limb> modulus);

/// Writes consecutive entries in the radix 2^16, one to a column.
void write_half_limbs(const Block& halves, const Limb* entries);

/// What the rows of `subtract_joined` hold after the digits.
enum JoinRow : std::size_t { join_wraps, join_quotient, join_extra_rows };

/// The explicit Chinese remainder theorem modulo m. For the product M of some primes, a column of `sums` has
/// the digits in the radix 2^16 of S, the sum of y_p (M / p mod m) over the primes; the sum of y_p / p, which
/// is within a quarter of an integer t; and about S / m. Takes S - t M modulo m from each of the consecutive
/// entries. `whole` is M mod m, and `whole_share` that over m.
void subtract_joined(Limb* entries, const Block& sums, const Limb* whole, double whole_share,
                     std::span<const Limb> modulus);

}  // namespace seminum::matrix
