#pragma once

#include "poly/terms.hpp"
#include "seminum/base/observer.hpp"
#include "seminum/poly/poly.hpp"

namespace seminum::poly {

/// What a polynomial met on the way to roots or factors is, and what the number beside it means.
enum class StageKind {
  /// The product of the factors of this multiplicity.
  squarefree,
  /// The product of the irreducible factors of this degree.
  distinct_degree,
  /// One side of a Cantor-Zassenhaus split into factors of this degree.
  split,
  /// The product of x - r over this many roots.
  root_product,
  /// x - r, for a root r.
  root,
  /// x - r, where every number congruent to r is a root.
  root_class,
  /// x - r, for a root r to which Hensel's lemma does not apply.
  multiple_root,
  /// The image modulo a prime, which has this many factors.
  image,
  /// A factor modulo a prime, and the same modulo this power of it.
  modular_factor,
  lifted_factor,
  /// The cyclotomic polynomial of this index.
  cyclotomic,
  /// A true factor, made of this many lifted ones.
  recombined,
  /// A root that has been recognised as a fraction, as its linear factor.
  reconstructed,
  /// g, where the polynomial is g(x^k) for this k; and a factor with x to this power put back for x.
  deflated,
  inflated,
  /// What is left to factor, when van Hoeij's lattice has been reduced to this many rows.
  lattice,
};

struct Stage {
  StageKind kind;
  /// Zero over the integers.
  const Integer& modulus;
  const Poly<Integers>& f;
  std::size_t number;
};

using StageObserver = Observer<Stage>;

template <Ring R>
[[gnu::noinline]] void report(const StageObserver& observer, StageKind kind, const R& ring, const Poly<R>& f,
                              std::size_t number) {
  if (observer) observer({kind, ring.characteristic(), to_integers(f), number});
}

/// Reports x - root.
void report_root(const StageObserver& observer, StageKind kind, const Integer& root, const Integer& modulus);

}  // namespace seminum::poly
