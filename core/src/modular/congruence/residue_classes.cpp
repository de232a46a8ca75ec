#include "modular/congruence/residue_classes.hpp"

#include "seminum/integer/divide.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum {

void join_classes(ResidueClasses& joined, const ResidueClasses& next) {
  if (joined.period == 1 && joined.residues.size() == 1) {
    joined = next;
    return;
  }
  const Integer inverse = mod_inverse(joined.period, next.period);
  const Integer period = joined.period * next.period;
  // The multiple of the first period that has this residue modulo the next.
  const auto share_of = [&](const Integer& residue) {
    return joined.period * mod(residue * inverse, next.period);
  };
  for (Integer& first : joined.residues) first += share_of(-first);
  std::vector<Integer> residues(joined.residues.size() * next.residues.size());
  Integer* sum = residues.data();
  for (const Integer& second : next.residues) {
    const Integer share = share_of(second);
    for (const Integer& first : joined.residues) {
      *sum = first + share;
      if (*sum >= period) *sum -= period;
      ++sum;
    }
  }
  joined.residues.swap(residues);
  joined.period = period;
}

}  // namespace seminum
