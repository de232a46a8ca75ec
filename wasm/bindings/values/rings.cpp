#include "values/rings.hpp"

namespace seminum::bindings {

CountingRing take_counting_ring(Arguments& in) {
  if (in.peek() != Tag::text) return CountingRing::residues(in.take_integer());
  return in.take<ExactRing>() == ExactRing::integers ? CountingRing::integers() : CountingRing::rationals();
}

}  // namespace seminum::bindings
