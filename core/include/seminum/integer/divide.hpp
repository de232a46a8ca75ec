#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

struct Division {
  Integer quotient;
  Integer remainder;
};

/// Euclidean division: 0 <= remainder < |b|.
Division div_mod(const Integer& a, const Integer& b);

/// The residue of a in [0, m), for a modulus of at least 1.
Integer mod(const Integer& a, const Integer& modulus);

/// The residue of a for a modulus from 1 to 2^32.
std::uint32_t mod_word(const Integer& a, std::uint64_t modulus);

}  // namespace seminum
