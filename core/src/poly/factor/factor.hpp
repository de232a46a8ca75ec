#pragma once

#include "base/watch.hpp"
#include "poly/stage.hpp"
#include "seminum/poly/factor.hpp"

namespace seminum::poly {

/// Reaches none of the code for factoring modulo a large prime.
Factorization<Integer> factor_over_integers(const Poly<Integers>& f, const StageObserver& observer = {},
                                            const WorkOptions& options = {});

/// `factor` over the integers if the modulus is 0, and otherwise modulo that prime.
Factorization<Integer> factor_observed(const Poly<Integers>& f, const Integer& modulus,
                                       const StageObserver& observer, const WorkOptions& options = {});

/// Keeps the factors in order, and adds the exponents of equal ones.
void add_factor(Factorization<Integer>& found, const Poly<Integers>& factor, std::size_t exponent);

/// The factorization of f over the rationals, from that of a whole multiple of it.
Factorization<Rational> monic_factorization(const Poly<Rationals>& f, const Factorization<Integer>& whole);

/// The irreducible factors over the integers of a primitive squarefree f, which is x or has a constant term.
std::vector<Poly<Integers>> factor_by_deflation(const Poly<Integers>& f, const StageObserver& observer,
                                                Watch& watch);

/// Appends those factors, without regard to the form of f.
void zassenhaus(Poly<Integers> f, std::vector<Poly<Integers>>& factors, const StageObserver& observer,
                Watch& watch);

/// Divides such an f by its cyclotomic factors, and returns them.
std::vector<Poly<Integers>> remove_cyclotomic(Poly<Integers>& f, const StageObserver& observer, Watch& watch);

/// All the monic factors of a polynomial modulo a power of a prime: two or more, and coprime modulo the
/// prime.
struct LiftedFactors {
  WordResidues field;
  Residues ring;
  std::size_t digits;
  std::vector<Poly<Integers>> factors;

  /// Multifactor Hensel lifting, on from the present power to the first of more than `bits` bits.
  void lift(const Poly<Integers>& f, std::size_t bits, const StageObserver& observer, Watch& watch);
};

/// If a monic factor modulo a prime power stands for a true one, turns it into that and divides f by it.
bool divide_by_lifted(Poly<Integers>& f, const Residues& ring, Poly<Integers>& factor);

/// Each appends the irreducible factors of f over the integers, from all its monic factors modulo a prime:
/// by trying their subsets, or by van Hoeij's lattice. Both use up their first two arguments.
void recombine_subsets(Poly<Integers>& f, LiftedFactors& modular, std::vector<Poly<Integers>>& factors,
                       const StageObserver& observer, Watch& watch);
void van_hoeij(Poly<Integers>& f, LiftedFactors& modular, std::vector<Poly<Integers>>& factors,
               const StageObserver& observer, Watch& watch);

}  // namespace seminum::poly
