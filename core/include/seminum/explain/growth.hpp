#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/sequence/growth.hpp"

namespace seminum::explain {

/// The recurrence, the first levels of its tree, a beside b^k, and the case. c only appears in the first
/// line.
Explained<ExtendedRecurrenceCost> extended_master_theorem(const Rational& a, const Rational& b,
                                                          const Rational& k, const Rational& p,
                                                          const Rational& c = 1);

/// The ratio, where the two cross, and samples of both to draw.
Explained<GrowthComparison> compare_growth(const Growth& f, const Growth& g);

}  // namespace seminum::explain
