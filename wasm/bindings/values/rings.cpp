#include "values/rings.hpp"

namespace seminum::bindings {

Integer take_modulus(Arguments& in) {
  return Residues(in.take_integer()).characteristic();
}

CountingRing take_counting_ring(Arguments& in) {
  if (in.peek() != Tag::text) return CountingRing::residues(in.take_integer());
  return in.take<ExactRing>() == ExactRing::integers ? CountingRing::integers() : CountingRing::rationals();
}

}  // namespace seminum::bindings
