#pragma once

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

/// One of three cut-overs, by the size of the ring's elements.
template <Ring R>
constexpr std::size_t for_ring(std::size_t word, std::size_t wide, std::size_t other) {
  if (std::is_same_v<R, WordResidues>) return word;
  return std::is_same_v<R, WideResidues> ? wide : other;
}

}  // namespace seminum
