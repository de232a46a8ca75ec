#include "poly/stage.hpp"

namespace seminum::poly {

Poly<Integers> to_integers(const Poly<WordResidues>& f) {
  Poly<Integers> widened(f.size());
  for (std::size_t power = 0; power < f.size(); ++power) widened[power] = f[power];
  return widened;
}

void report_root(const StageObserver& observer, StageKind kind, const Integer& root, const Integer& modulus) {
  if (!observer) return;
  Poly<Integers> linear(2, 1);
  linear[0] = -root;
  observer({kind, modulus, linear, 0});
}

}  // namespace seminum::poly
