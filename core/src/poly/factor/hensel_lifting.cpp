#include <bit>

#include "poly/arithmetic/modulus.hpp"
#include "poly/content.hpp"
#include "poly/factor/factor.hpp"
#include "poly/gcd/gcd.hpp"
#include "poly/roots/hensel.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::poly {
namespace {

/// The factors, and then the product of entries 0 and 1, that of 2 and 3, and so on up to that of all. Each
/// has its leading term first.
using FactorTree = std::vector<Poly<Integers>>;

void spend_on_product(Watch& watch, const Residues& ring, std::size_t terms) {
  watch.spend(static_cast<double>(10 * terms * ring.characteristic().bit_length()));
}

FactorTree factor_tree(const Residues& ring, const std::vector<Poly<Integers>>& factors, Watch& watch) {
  FactorTree tree;
  for (const Poly<Integers>& g : factors) tree.push_back(reversed(g, g.size(), g.size()));
  for (std::size_t at = 0; at + 1 < tree.size(); at += 2) {
    tree.push_back(mul_slice(ring, tree[at], tree[at + 1], 0, tree[at].size() + tree[at + 1].size() - 1));
    spend_on_product(watch, ring, tree.back().size());
  }
  return tree;
}

/// Bernstein's scaled remainder tree: the first entries of the result are f modulo each factor. `reciprocal`
/// is the series inverse of the whole product, whose degree is above that of f.
std::vector<Poly<Integers>> scaled_remainders(const Residues& ring, const FactorTree& tree,
                                              const Poly<Integers>& reciprocal, const Poly<Integers>& f,
                                              Watch& watch) {
  const std::size_t degree = tree.back().size() - 1;
  const std::size_t leaves = (tree.size() + 1) / 2;
  // The fractional part of f over each entry, as a series in 1 / x.
  std::vector<Poly<Integers>> parts(tree.size());
  parts.back() = mul_slice(ring, reversed(f, degree, degree), reciprocal, 0, degree);
  for (std::size_t at = tree.size() - 1; at-- > 0;) {
    const Poly<Integers>& sibling = tree[at ^ 1];
    const std::size_t terms = tree[at].size() - 1;
    parts[at] = mul_slice(ring, parts[leaves + at / 2], sibling, sibling.size() - 1, terms);
    if (at < leaves)
      parts[at] = trimmed(ring, reversed(mul_slice(ring, parts[at], tree[at], 0, terms), terms, terms));
    spend_on_product(watch, ring, terms);
  }
  return parts;
}

/// Rounding up each time.
std::size_t halved(std::size_t digits, unsigned times) {
  return ((digits - 1) >> times) + 1;
}

/// Newton's step, which doubles the digits of the inverse of f.
void refine_inverse(const Residues& ring, const Modulus<Residues>& modulus, const Poly<Integers>& f,
                    Poly<Integers>& inverse) {
  inverse = sub(ring, add(ring, inverse, inverse), modulus.mul(modulus.mul(f, inverse), inverse));
}

}  // namespace

// Newton's iteration on all the factors at once. If their product is f - e, each g moves by e g' / f' modulo
// g. The error is a multiple of the coarse modulus, so all but the product needs only the coarse precision.
void LiftedFactors::lift(const Poly<Integers>& f, std::size_t bits, const StageObserver& observer,
                         Watch& watch) {
  require_liftable(8 * static_cast<double>(f.size()) * static_cast<double>(bits));
  watch.begin("Hensel lifting");
  const Integer prime = field.characteristic();
  const auto goal = static_cast<std::size_t>(static_cast<double>(bits) / log2(prime)) + 1;
  // Of f' modulo each factor.
  std::vector<Poly<Integers>> inverses(factors.size());
  for (auto halvings = static_cast<unsigned>(std::bit_width(goal - 1)); halvings-- > 0;) {
    const std::size_t finer = halved(goal, halvings);
    if (finer <= digits) continue;
    const Residues fine(seminum::pow(prime, finer));
    FactorTree tree = factor_tree(fine, factors, watch);
    const Poly<Integers> whole = monic(fine, reduce(fine, f));
    Poly<Integers> error = sub(fine, whole, reversed(tree.back(), f.size(), f.size()));
    for (Integer& term : error) term /= ring.characteristic();
    for (Poly<Integers>& product : tree)
      for (Integer& term : product) term %= ring.characteristic();
    const Poly<Integers> reciprocal = inverse_newton(ring, tree.back(), f.size() - 1, {});
    const auto errors = scaled_remainders(ring, tree, reciprocal, error, watch);
    const auto slopes =
        scaled_remainders(ring, tree, reciprocal, derivative(ring, reduce(ring, whole)), watch);

    for (std::size_t index = 0; index < factors.size(); ++index) {
      Poly<Integers>& g = factors[index];
      Poly<Integers>& inverse = inverses[index];
      if (inverse.empty()) {
        inverse = to_integers(euclid(field, reduce(field, slopes[index]), reduce(field, g), true).x);
        for (unsigned behind = std::bit_width(digits - 1); behind > 1; --behind) {
          const Residues rough(seminum::pow(prime, halved(digits, behind - 1)));
          refine_inverse(rough, {rough, reduce(rough, g)}, reduce(rough, slopes[index]), inverse);
        }
      }
      const Modulus<Residues> modulus(ring, g);
      if (digits > 1) refine_inverse(ring, modulus, slopes[index], inverse);
      const Poly<Integers> step = modulus.mul(modulus.mul(errors[index], derivative(ring, g)), inverse);
      g = add(fine, g, scale(fine, step, ring.characteristic()));
      spend_on_product(watch, ring, 10 * g.size());
    }
    ring = fine;
    digits = finer;
  }
  for (const Poly<Integers>& factor : factors)
    report(observer, StageKind::lifted_factor, ring, factor, digits);
}

}  // namespace seminum::poly
