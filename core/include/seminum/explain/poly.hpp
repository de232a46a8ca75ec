#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/poly/multiply.hpp"
#include "seminum/ring/counting_ring.hpp"

/// Steps over `CountingRing::integers()`, `rationals()` or `residues(m)`. Pass each call a fresh ring: its
/// counts are those of the steps.
namespace seminum::explain::poly {

using Poly = seminum::poly::Poly<CountingRing>;

/// The schoolbook grid, Karatsuba's splits, or evaluate, multiply and interpolate.
Explained<Poly> mul(const CountingRing& ring, const Poly& f, const Poly& g,
                    seminum::poly::MulAlgorithm algorithm = seminum::poly::MulAlgorithm::automatic);

}  // namespace seminum::explain::poly
