#include "base/tuning.hpp"
#include "integer/random_integer.hpp"
#include "poly/factor/cantor_zassenhaus.hpp"
#include "poly/factor/frobenius.hpp"
#include "poly/factor/moenck.hpp"
#include "poly/factor/squarefree.hpp"
#include "poly/gcd/gcd.hpp"
#include "ring/instantiate.hpp"

namespace seminum::poly {
namespace {

/// Cantor and Zassenhaus: the trace of a random polynomial is a random constant modulo each factor, and a gcd
/// gathers the factors where that is a square or, modulo 2, is zero.
template <Ring R>
Poly<R> cantor_zassenhaus_split(const R& field, const Poly<R>& f, std::size_t degree,
                                const Poly<R>& frobenius, Watch& watch) {
  const Integer& prime = field.characteristic();
  const Modulus<R> modulus(field, f);
  const Frobenius<R> conjugate(field, modulus, frobenius, prime, degree - 1);
  // A choice that split a multiple of f is of no use on f, so the seed follows the size.
  Random random(f.size());
  for (;;) {
    Poly<R> trace(degree == 1 ? 2 : f.size() - 1);
    for (Element<R>& term : trace) term = field.from_integer(random_below(random, prime));
    if (degree == 1) trace[1] = field.one();
    trim(field, trace);
    Poly<R> power = trace;
    watch.spend(10 * product_work(field, f));
    for (std::size_t count = 1; count < degree; ++count) {
      watch.spend(10 * product_work(field, f));
      power = conjugate(power);
      trace = add(field, trace, power);
    }
    if (prime != 2) trace = sub(field, modulus.pow(trace, prime >> 1), Poly<R>(1, field.one()));
    trace = gcd_modulo_prime(field, f, trace);
    if (trace.size() > 1 && trace.size() < f.size()) return trace;
  }
}

}  // namespace

template <Ring R>
void equal_degree_factorization(const R& field, const Poly<R>& f, std::size_t degree,
                                const Poly<R>& frobenius, std::vector<Poly<R>>& factors,
                                const StageObserver& observer, Watch& watch) {
  if (f.size() == degree + 1) factors.push_back(f);
  if (f.size() <= degree + 1) return;
  if (degree == 1 && !observer && f.size() >= tuning::moenck_terms) {
    watch.spend(10 * product_work(field, f));
    const std::vector<Poly<R>> parts = moenck_split(field, f);
    if (parts.size() > 1) {
      for (const Poly<R>& part : parts)
        equal_degree_factorization(field, part, 1, {}, factors, observer, watch);
      return;
    }
  }
  Poly<R> reduced = frobenius;
  divide_in_place(field, reduced, f);
  const Poly<R> first = cantor_zassenhaus_split(field, f, degree, reduced, watch);
  const Poly<R> second = cofactor(field, f, first);
  report(observer, StageKind::split, field, first, degree);
  report(observer, StageKind::split, field, second, degree);
  equal_degree_factorization(field, first, degree, reduced, factors, observer, watch);
  equal_degree_factorization(field, second, degree, reduced, factors, observer, watch);
}

#define SEMINUM_INSTANTIATE(R)                                                                    \
  template void equal_degree_factorization(const R&, const Poly<R>&, std::size_t, const Poly<R>&, \
                                           std::vector<Poly<R>>&, const StageObserver&, Watch&);
SEMINUM_FOR_EACH_RESIDUE_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
