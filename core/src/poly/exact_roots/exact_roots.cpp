#include "poly/content.hpp"
#include "poly/exact_roots/radicals.hpp"
#include "poly/factor/factor.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {

// Aberth's iteration runs on the irreducible factors, so each disc knows its minimal polynomial.
DescribedRoots describe_roots(const Poly<Integers>& f) {
  require_locatable(f);
  DescribedRoots found{factor_over_integers(f), {}, {}};
  const FactorPowers<Integers>& factors = found.factorization.factors;
  found.located = locate_roots(factors, double_accuracy);
  found.roots = std::vector<ExactRoot>(found.located.size());
  for (std::size_t part = 0; part < factors.size(); ++part) {
    const Radicals radicals(factors[part].factor, f);
    for (std::size_t index = 0; index < found.roots.size(); ++index) {
      const LocatedRoot& root = found.located[index];
      if (root.disc.part == part)
        found.roots[index] = {root.rounded, factors[part].factor, radicals.text_near(root.disc.centre)};
    }
  }
  return found;
}

std::vector<ExactRoot> exact_roots(const Poly<Rationals>& f) {
  return describe_roots(reduce(Integers{}, clear_denominators(f).numerators)).roots;
}

}  // namespace seminum::poly
