#pragma once

#include "seminum/sequence/recurrence.hpp"

namespace seminum {

/// Refuses a recurrence that has not one initial term for each coefficient, or has none.
void require_recurrence_shape(std::size_t coefficients, std::size_t initial);

/// Refuses a jump to term n that would seem to hang, for numbers of this many bits.
void require_jump_affordable(std::size_t order, const Integer& n, std::size_t bits);

struct Recurrence {
  std::vector<Integer> coefficients;
  std::vector<Integer> initial;
  Integer index;
};

/// Checks the arguments of linear_recurrence and reduces them. For a negative n it gives the recurrence that
/// runs the other way from x(k - 1), so the index is never negative.
Recurrence forward_recurrence(Recurrence given, const std::optional<Integer>& modulus);

}  // namespace seminum
