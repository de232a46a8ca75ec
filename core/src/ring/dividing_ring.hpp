#pragma once

#include "seminum/ring/counting_ring.hpp"

namespace seminum {

/// The rationals in place of the integers, and any other ring as it is.
CountingRing dividing_ring(const CountingRing& ring);

}  // namespace seminum
