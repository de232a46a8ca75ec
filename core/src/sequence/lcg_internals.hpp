#pragma once

#include "seminum/integer/gcd.hpp"
#include "seminum/sequence/lcg_analysis.hpp"

/// What the steps of a generator share with its own functions.
namespace seminum {

/// The map applied |steps| times: x -> a^n x + c (a^n - 1) / (a - 1).
LcgParameters iterate_map(const LcgParameters& map, const Integer& steps);

/// The part of the modulus modulo which the states change.
inline Integer moving_modulus(const Lcg& generator) {
  const auto& [a, c, m] = generator.parameters();
  return m / gcd((a - 1) * generator.state() + c, m);
}

struct FittingGenerators {
  LcgParameters one;
  bool is_only;
};

/// The generators with these consecutive states, if there are any and they share a modulus.
std::optional<FittingGenerators> fit_generators(const std::vector<Integer>& outputs,
                                                const std::optional<Integer>& given);

}  // namespace seminum
