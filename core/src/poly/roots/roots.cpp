#include "poly/roots/roots.hpp"

#include "seminum/rational/denominators.hpp"

namespace seminum::poly {
namespace {

template <MachineRing R>
std::vector<Element<R>> roots_in_words(const R& ring, const Poly<R>& f) {
  std::vector<Element<R>> words;
  for (const Integer& root : roots_modulo(to_integers(f), ring.characteristic(), {}))
    words.push_back(ring.from_integer(root));
  return words;
}

}  // namespace

std::vector<Integer> roots_observed(const Poly<Integers>& f, const Integer& modulus,
                                    const StageObserver& observer) {
  if (!modulus.is_zero()) return roots_modulo(f, modulus, observer);
  std::vector<Integer> whole;
  for (const Rational& root : rational_roots(f, observer)) {
    if (root.is_integer()) whole.push_back(root.numerator());
  }
  return whole;
}

std::vector<Integer> roots(const Integers& /*ring*/, const Poly<Integers>& f) {
  return roots_observed(f, 0, {});
}

std::vector<Rational> roots(const Rationals& /*ring*/, const Poly<Rationals>& f) {
  return rational_roots(clear_denominators(f).numerators, {});
}

std::vector<Integer> roots(const Residues& ring, const Poly<Residues>& f) {
  return roots_modulo(f, ring.characteristic(), {});
}

std::vector<std::uint32_t> roots(const WordResidues& ring, const Poly<WordResidues>& f) {
  return roots_in_words(ring, f);
}

std::vector<std::uint64_t> roots(const WideResidues& ring, const Poly<WideResidues>& f) {
  return roots_in_words(ring, f);
}

}  // namespace seminum::poly
