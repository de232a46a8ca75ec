#include <bit>

#include "poly/arithmetic/modulus.hpp"
#include "poly/content.hpp"
#include "poly/factor/factor.hpp"
#include "poly/factor/squarefree.hpp"
#include "poly/gcd/gcd.hpp"
#include "poly/roots/hensel.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::poly {
namespace {

/// Quadratic Hensel lifting of a monic factor g. With f = g h + e, the step is e / h modulo g; the inverse of
/// h is refined alongside.
Poly<Integers> hensel_lift_factor(const Poly<Integers>& f, const WordResidues& field,
                                  const Poly<WordResidues>& start, std::size_t digits, Watch& watch) {
  Poly<Integers> g = to_integers(start);
  Poly<Integers> inverse =
      to_integers(euclid(field, cofactor(field, reduce(field, f), start), start, true).x);
  Residues coarse(field.characteristic());
  for (auto halvings = static_cast<unsigned>(std::bit_width(digits - 1)); halvings-- > 0;) {
    const Residues fine(seminum::pow(field.characteristic(), ((digits - 1) >> halvings) + 1));
    Poly<Integers> error = reduce(fine, f);
    const Poly<Integers> h = divide_in_place(fine, error, g);
    // The error is a multiple of the coarse modulus, so the step needs only the coarse precision.
    for (Integer& term : error) term /= coarse.characteristic();
    const Modulus<Residues> modulus(coarse, g);
    const Poly<Integers> excess = modulus.mul(modulus.mul(reduce(coarse, h), inverse), inverse);
    inverse = sub(coarse, add(coarse, inverse, inverse), excess);
    g = add(fine, g, scale(fine, modulus.mul(error, inverse), coarse.characteristic()));
    coarse = fine;
    watch.spend(static_cast<double>(50 * f.size()) * log2(fine.characteristic()));
  }
  return g;
}

std::vector<Poly<Integers>> hensel_lift_factors(const Poly<Integers>& f, const WordResidues& field,
                                                std::span<const Poly<WordResidues>> factors,
                                                std::size_t digits, Watch& watch) {
  const Residues ring(seminum::pow(field.characteristic(), digits));
  const Poly<Integers> whole = monic(ring, reduce(ring, f));
  std::vector<Poly<Integers>> lifted;
  if (factors.size() == 1) {
    lifted.push_back(whole);
    return lifted;
  }

  // Halves of about equal degree keep the tree shallow where it is dear.
  Poly<WordResidues> product = factors[0];
  std::size_t taken = 1;
  while (2 * (product.size() + factors[taken].size() - 2) < whole.size())
    product = mul(field, product, factors[taken++]);
  const Poly<Integers> first = hensel_lift_factor(whole, field, product, digits, watch);
  lifted = hensel_lift_factors(first, field, factors.first(taken), digits, watch);
  for (Poly<Integers>& factor :
       hensel_lift_factors(cofactor(ring, whole, first), field, factors.subspan(taken), digits, watch))
    lifted.push_back(std::move(factor));
  return lifted;
}

}  // namespace

Residues hensel_lift_to_bits(const Poly<Integers>& f, const WordResidues& field,
                             std::span<const Poly<WordResidues>> factors, std::size_t bits,
                             std::vector<Poly<Integers>>& lifted, const StageObserver& observer,
                             Watch& watch) {
  require_liftable(8 * static_cast<double>(f.size()) * static_cast<double>(bits));
  watch.begin("Hensel lifting");
  const auto digits = static_cast<std::size_t>(static_cast<double>(bits) / log2(field.characteristic())) + 1;
  Residues ring(seminum::pow(field.characteristic(), digits));
  lifted = hensel_lift_factors(f, field, factors, digits, watch);
  for (const Poly<Integers>& factor : lifted)
    report(observer, StageKind::lifted_factor, ring, factor, digits);
  return ring;
}

}  // namespace seminum::poly
