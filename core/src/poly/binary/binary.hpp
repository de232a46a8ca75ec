#pragma once

#include "base/tuning.hpp"
#include "base/watch.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/poly/gcd.hpp"

/// What the dispatchers call modulo 2. Each packs its arguments into bits, and gives the result of its
/// namesake for any ring, trimmed. Arguments are those that the namesake has checked.
namespace seminum::poly::binary {

using Unpacked = Poly<WordResidues>;

/// Whether the modulus is 2, and packing pays for a product whose shorter factor has this many terms. Gcds
/// and factoring gain at every size.
inline bool suits(const WordResidues& ring, std::size_t terms, std::size_t least = tuning::binary_packed) {
  return ring.value() == 2 && terms >= least && terms < tuning::binary_fft;
}

/// The terms need not be reduced. Equal factors are squared.
Unpacked mul(std::span<const std::uint32_t> f, std::span<const std::uint32_t> g);
/// The same, not trimmed, for factors that are not empty.
Unpacked convolve(std::span<const std::uint32_t> f, std::span<const std::uint32_t> g);
Unpacked divide_in_place(Unpacked& f, const Unpacked& g);
/// The constant term is 1.
Unpacked inverse_series(const Unpacked& f, std::size_t terms);

Bezout<std::uint32_t> euclid(const Unpacked& f, const Unpacked& g, bool with_cofactors);
Unpacked half_gcd_cofactor(const Unpacked& f, const Unpacked& g);
/// For these two g is not constant. The sign of the exponent is ignored.
Unpacked inverse_mod(const Unpacked& f, const Unpacked& g);
Unpacked pow_mod(const Unpacked& f, const Integer& exponent, const Unpacked& g);

/// The irreducible factors of a squarefree polynomial, in no order.
std::vector<Unpacked> factor_squarefree(const Unpacked& f, Watch& watch);
/// For a degree of at least 2.
bool is_irreducible(const Unpacked& f);

}  // namespace seminum::poly::binary
