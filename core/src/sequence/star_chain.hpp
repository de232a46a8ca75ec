#pragma once

#include <cstddef>
#include <cstdint>

namespace seminum {

/// In a star chain every step adds to the latest term. 12509 is the least number that has no shortest chain
/// of this kind (Knuth, The Art of Computer Programming, section 4.6.3).
inline constexpr std::uint32_t largest_star_optimal = 12508;

struct StarChain {
  std::uint32_t terms[20];
  std::size_t steps;
};

/// A shortest star chain for 1 <= n <= largest_star_optimal, by exhaustive search.
StarChain shortest_star_chain(std::uint32_t n);

}  // namespace seminum
