#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// Every number congruent to one of `residues`, which are reduced, modulo `period`.
struct ResidueClasses {
  std::vector<Integer> residues;
  Integer period;
};

/// Narrows `joined` to the numbers that are in `next` too, by the Chinese remainder theorem. The periods are
/// coprime.
void join_classes(ResidueClasses& joined, const ResidueClasses& next);

}  // namespace seminum
