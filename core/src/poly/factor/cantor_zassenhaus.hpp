#pragma once

#include "base/watch.hpp"
#include "poly/stage.hpp"

/// Distinct-degree and equal-degree factorization (Cantor-Zassenhaus) of squarefree monic polynomials modulo
/// a prime.
namespace seminum::poly {

/// The product of all the irreducible factors of one degree.
template <Ring R>
struct EqualDegreeProduct {
  Poly<R> product;
  std::size_t degree;
};

template <Ring R>
struct DistinctDegreeFactors {
  /// By ascending degree.
  std::vector<EqualDegreeProduct<R>> parts;
  /// x^p modulo the whole polynomial.
  Poly<R> frobenius;
};

template <Ring R>
DistinctDegreeFactors<R> distinct_degree_factorization(const R& field, const Poly<R>& f, Watch& watch);

/// Appends the factors of f, which all have this degree. `frobenius` is x^p modulo a multiple of f, and is
/// not needed for degree 1.
template <Ring R>
void equal_degree_factorization(const R& field, const Poly<R>& f, std::size_t degree,
                                const Poly<R>& frobenius, std::vector<Poly<R>>& factors,
                                const StageObserver& observer, Watch& watch);

/// About the work of one product modulo f.
template <Ring R>
double product_work(const R& field, const Poly<R>& f) {
  return 20 * static_cast<double>(f.size()) * static_cast<double>(field.characteristic().bit_length());
}

/// x + constant.
template <Ring R>
[[gnu::noinline]] Poly<R> shifted_variable(const R& field, const Element<R>& constant) {
  Poly<R> linear(2, constant);
  linear[1] = field.one();
  return linear;
}

/// Refuses a search for roots, or for all factors, that would seem to hang.
void require_splittable(std::size_t degree, const Integer& prime, bool all_factors);
/// The distinct roots that all the squarefree parts of a polynomial of huge degree may have together: twice a
/// bound on the degree that require_splittable admits for one.
std::size_t most_factored_roots(const Integer& prime);

}  // namespace seminum::poly
