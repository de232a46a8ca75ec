#pragma once

#include <cstdint>

namespace seminum::primes {

/// Montgomery's PRAC, a short chain of doublings and differential additions for an odd prime. With
/// multiples A and B of a point, and their difference, the goal is always d A + e B. It starts from
/// A = 2, B = 1 and ends with A + B, when d = e = 1.
struct LucasChain {
  enum class Rule {
    /// B becomes A + B.
    subtract,
    /// B becomes A + B, and A is doubled.
    halve_difference,
    /// A is doubled.
    halve_d,
    /// B is doubled.
    halve_e
  };

  /// The cheapest of so many chains, whose ratios d / e are all near the golden one.
  static LucasChain for_prime(std::uint32_t prime, std::uint32_t candidates);

  /// Makes d the larger, and tells whether A and B must change places for it.
  bool order();
  /// Takes one step, where d > e.
  Rule step();

  std::uint32_t d;
  std::uint32_t e;
};

}  // namespace seminum::primes
