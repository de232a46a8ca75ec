#pragma once

#include <algorithm>

#include "seminum/ring/rings.hpp"

namespace seminum {

/// The rings whose elements are machine words, for which there are kernels.
template <class R>
concept MachineRing = is_one_of_the_rings<R, WordResidues, WideResidues>;

/// Calls `action` with the residues modulo m, as the ring with the smallest elements that holds them.
template <class Action>
auto with_narrowest_ring(const Integer& modulus, const Action& action) {
  if (modulus <= std::int64_t{WordModulus::largest}) return action(WordResidues(modulus.to_uint64()));
  if (WideResidues::holds(modulus)) return action(WideResidues(modulus));
  return action(Residues(modulus));
}

/// One of three cut-overs, by the size of the ring's elements. The last is for up to 512 bits, and falls from
/// there, since classical arithmetic grows with their square.
template <Ring R>
std::size_t cut_over_for(const R& ring, std::size_t word, std::size_t wide, std::size_t other) {
  if constexpr (MachineRing<R>) {
    return std::is_same_v<R, WordResidues> ? word : wide;
  } else {
    return std::max(other * 16 / std::max<std::size_t>(16, ring.characteristic().limbs().size()), other / 4);
  }
}

}  // namespace seminum
