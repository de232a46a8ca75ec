#pragma once

#include <cstdint>

#include "base/tuning.hpp"
#include "primes/factor/lazy_montgomery.hpp"

namespace seminum::primes {

/// A level of the elliptic curve method on words, with the multiplier lcm(1, ..., B1) of its first stage.
struct WordCurvePlan {
  /// Room for the giant steps, and a baby step for every 6 of the stride.
  static constexpr std::uint32_t most_steps = 80;

  constexpr explicit WordCurvePlan(const tuning::WordCurveLevel& level)
      : stride(level.stride), giant_steps(level.giant_steps) {
    for (std::uint32_t power = 2; power <= level.bound; ++power) {
      std::uint32_t prime = 2;
      while (power % prime != 0) ++prime;
      std::uint32_t rest = power;
      while (rest % prime == 0) rest /= prime;
      if (rest != 1) continue;
      std::uint64_t carry = 0;
      for (std::uint32_t& limb : multiplier) {
        carry += std::uint64_t{limb} * prime;
        limb = static_cast<std::uint32_t>(carry);
        carry >>= 32;
      }
    }
    while ((multiplier[top_bit / 32] >> (top_bit % 32)) == 0) --top_bit;
  }

  std::uint32_t stride;
  std::uint32_t giant_steps;
  /// Room for a B1 of 190.
  std::uint32_t multiplier[9] = {1};
  std::uint32_t top_bit = 8 * sizeof multiplier - 1;
};

/// Both stages modulo an odd n, on the Montgomery curve with this (A + 2) / 4 and from the point with this x,
/// each times 2^64. Gives a divisor, which may be 1 or n.
std::uint64_t try_word_curve(std::uint64_t n, std::uint64_t constant, std::uint64_t x,
                             const WordCurvePlan& plan);

/// The same in the ring of a longer n.
Integer try_two_word_curve(const Integer& n, const LazyMontgomery& ring, LazyMontgomery::Residue constant,
                           LazyMontgomery::Residue x, const WordCurvePlan& plan);

}  // namespace seminum::primes
