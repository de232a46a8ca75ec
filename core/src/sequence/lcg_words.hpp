#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace seminum {

struct LcgParameters;

/// x -> multiplier x + increment modulo m <= 2^64, ready for Shoup's multiplication by a constant.
struct WordAffineMap {
  std::uint64_t multiplier;
  /// floor(multiplier 2^64 / m).
  std::uint64_t quotient;
  std::uint64_t increment;
  /// Zero stands for 2^64.
  std::uint64_t modulus;
};

WordAffineMap to_word_map(const LcgParameters& map);

/// Each state is computed from the one this many places before it, so that as many products are in flight.
inline constexpr std::size_t leapfrog_lanes = 32;

/// Writes the states that follow `state`. `leap` is `leapfrog_lanes` steps at once.
void fill_leapfrog(std::span<std::uint32_t> states, std::uint64_t state, const WordAffineMap& step,
                   const WordAffineMap& leap);
void fill_leapfrog(std::span<std::uint64_t> states, std::uint64_t state, const WordAffineMap& step,
                   const WordAffineMap& leap);

/// Tries as many states as `kept` has room for: `state`, which is moved on, and the next ones that have the
/// same bits under the mask. Keeps those whose successors have the `patterns` there, and returns how many.
std::size_t filter_states(std::span<std::uint64_t> kept, std::uint64_t& state, const WordAffineMap& step,
                          std::uint64_t mask, std::span<const std::uint64_t> patterns);

}  // namespace seminum
