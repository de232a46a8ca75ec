#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum {

/// One row of the Russian peasant method on magnitudes. `sum` includes `doubled` if `halved` is odd.
struct PeasantStep {
  const Integer& halved;
  const Integer& doubled;
  const Integer& sum;
};

/// Halves a and doubles b.
Integer mul_peasant(const Integer& a, const Integer& b, Observer<PeasantStep> observer = {});

}  // namespace seminum
