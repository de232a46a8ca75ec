#include "ring/dividing_ring.hpp"

namespace seminum {

CountingRing dividing_ring(const CountingRing& ring) {
  return ring.is_integers() ? CountingRing::rationals() : ring;
}

}  // namespace seminum
