#include "poly/stage.hpp"

namespace seminum::poly {

void report_root(const StageObserver& observer, StageKind kind, const Integer& root, const Integer& modulus) {
  if (!observer) return;
  Poly<Integers> linear(2, 1);
  linear[0] = -root;
  observer({kind, modulus, linear, 0});
}

}  // namespace seminum::poly
