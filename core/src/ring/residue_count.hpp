#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// Refuses so many residues that they could pass limits::modular_bits: even -1 is as long as the modulus.
void require_residue_count(std::size_t count, const Integer& modulus);

}  // namespace seminum
