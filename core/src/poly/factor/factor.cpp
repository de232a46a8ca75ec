#include "poly/factor/factor.hpp"

#include "base/tuning.hpp"
#include "poly/binary/binary.hpp"
#include "poly/content.hpp"
#include "poly/factor/cantor_zassenhaus.hpp"
#include "poly/factor/root_count.hpp"
#include "poly/factor/squarefree.hpp"
#include "poly/gcd/gcd.hpp"

namespace seminum::poly {
namespace {

/// Keeps the list in order, and adds the exponents of equal factors.
template <class Coefficient>
void insert_factor(std::vector<FactorPower<Coefficient>>& factors, std::vector<Coefficient> factor,
                   std::size_t exponent) {
  const auto precedes = [&](const FactorPower<Coefficient>& listed) {
    if (listed.factor.size() != factor.size()) return listed.factor.size() < factor.size();
    return std::lexicographical_compare(listed.factor.begin(), listed.factor.end(), factor.begin(),
                                        factor.end());
  };
  const auto place = static_cast<std::size_t>(std::partition_point(factors.begin(), factors.end(), precedes) -
                                              factors.begin());
  if (place < factors.size() && factors[place].factor == factor) {
    factors[place].exponent += exponent;
    return;
  }
  factors.push_back({std::move(factor), exponent});
  for (std::size_t at = factors.size() - 1; at > place; --at) std::swap(factors[at], factors[at - 1]);
}

/// The squarefree factorization, with every part checked before the first is factored. Over the integers the
/// limit is that of the smallest prime.
template <Ring R>
FactorPowers<R> splittable_parts(const R& ring, Poly<R> f) {
  const Integer prime = ring.characteristic().is_zero() ? 2 : ring.characteristic();
  if (surely_has_more_roots(ring, f, most_factored_roots(prime)))
    require_splittable(f.size() - 1, prime, true);
  FactorPowers<R> parts = squarefree_factorization(ring, std::move(f));
  for (const auto& part : parts) {
    const std::size_t unchecked = ring.characteristic() == 2 ? limits::binary_splitting_degree : 1;
    if (part.factor.size() > unchecked + 1) require_splittable(part.factor.size() - 1, prime, true);
  }
  return parts;
}

template <Ring R>
void factor_over_field(const R& field, const Poly<Integers>& f, Factorization<Integer>& found,
                       const StageObserver& observer, Watch& watch) {
  for (const auto& [part, exponent] : splittable_parts(field, monic(field, reduce(field, f)))) {
    if constexpr (std::is_same_v<R, WordResidues>) {
      if (!observer && field.value() == 2) {
        for (const Poly<R>& factor : binary::factor_squarefree(part, watch))
          insert_factor(found.factors, to_integers(factor), exponent);
        continue;
      }
    }
    report(observer, StageKind::squarefree, field, part, exponent);
    watch.begin("distinct-degree factorization");
    const DistinctDegreeFactors<R> by_degree = distinct_degree_factorization(field, part, watch);
    watch.begin("equal-degree factorization");
    std::vector<Poly<R>> irreducible;
    for (const auto& [product, degree] : by_degree.parts) {
      report(observer, StageKind::distinct_degree, field, product, degree);
      equal_degree_factorization(field, product, degree, by_degree.frobenius, irreducible, observer, watch);
    }
    for (const Poly<R>& factor : irreducible) insert_factor(found.factors, to_integers(factor), exponent);
  }
}

template <MachineRing R>
Factorization<Element<R>> factor_in_words(const R& ring, const Poly<R>& f, const WorkOptions& options) {
  const Factorization<Integer> whole = factor_observed(to_integers(f), ring.characteristic(), {}, options);
  Factorization<Element<R>> found{ring.from_integer(whole.unit), {}};
  for (const auto& [factor, exponent] : whole.factors)
    found.factors.push_back({reduce(ring, factor), exponent});
  return found;
}

}  // namespace

Factorization<Integer> factor_over_integers(const Poly<Integers>& f, const StageObserver& observer,
                                            const WorkOptions& options) {
  const Integers integers;
  Watch watch(options);
  const Poly<Integers> reduced = reduce(integers, f);
  if (reduced.empty()) refuse_zero_polynomial();
  Factorization<Integer> found{content(reduced), {}};
  for (auto& [part, exponent] : splittable_parts(integers, primitive_part(reduced))) {
    report(observer, StageKind::squarefree, integers, part, exponent);
    if (part.size() > tuning::cyclotomic_search) {
      for (const Poly<Integers>& factor : remove_cyclotomic(part, observer, watch))
        insert_factor(found.factors, factor, exponent);
    }
    for (const Poly<Integers>& factor : factor_by_deflation(part, observer, watch))
      insert_factor(found.factors, factor, exponent);
  }
  return found;
}

Factorization<Integer> factor_observed(const Poly<Integers>& f, const Integer& modulus,
                                       const StageObserver& observer, const WorkOptions& options) {
  if (modulus.is_zero()) return factor_over_integers(f, observer, options);
  Watch watch(options);
  require_prime_modulus(modulus);
  const Poly<Integers> reduced = reduce(Residues(modulus), f);
  if (reduced.empty()) refuse_zero_polynomial();
  Factorization<Integer> found{reduced.back(), {}};
  with_narrowest_ring(modulus,
                      [&](const auto& field) { factor_over_field(field, reduced, found, observer, watch); });
  return found;
}

void add_factor(Factorization<Integer>& found, const Poly<Integers>& factor, std::size_t exponent) {
  insert_factor(found.factors, factor, exponent);
}

Factorization<Rational> monic_factorization(const Poly<Rationals>& f, const Factorization<Integer>& whole) {
  std::size_t size = f.size();
  while (f[size - 1].is_zero()) --size;
  Factorization<Rational> found{f[size - 1], {}};
  for (const auto& [factor, exponent] : whole.factors)
    insert_factor(found.factors, over_denominator(factor, factor.back()), exponent);
  return found;
}

Factorization<Integer> factor(const Integers& /*ring*/, const Poly<Integers>& f, const WorkOptions& options) {
  return factor_observed(f, 0, {}, options);
}

Factorization<Rational> factor(const Rationals& /*ring*/, const Poly<Rationals>& f,
                               const WorkOptions& options) {
  return monic_factorization(f, factor_over_integers(clear_denominators(f).numerators, {}, options));
}

Factorization<Integer> factor(const Residues& ring, const Poly<Residues>& f, const WorkOptions& options) {
  return factor_observed(f, ring.characteristic(), {}, options);
}

Factorization<std::uint32_t> factor(const WordResidues& ring, const Poly<WordResidues>& f,
                                    const WorkOptions& options) {
  return factor_in_words(ring, f, options);
}

Factorization<std::uint64_t> factor(const WideResidues& ring, const Poly<WideResidues>& f,
                                    const WorkOptions& options) {
  return factor_in_words(ring, f, options);
}

Factorization<Integer> factor(const Integers& ring, const Poly<Integers>& f) {
  return factor(ring, f, {});
}

Factorization<Rational> factor(const Rationals& ring, const Poly<Rationals>& f) {
  return factor(ring, f, {});
}

Factorization<Integer> factor(const Residues& ring, const Poly<Residues>& f) {
  return factor(ring, f, {});
}

Factorization<std::uint32_t> factor(const WordResidues& ring, const Poly<WordResidues>& f) {
  return factor(ring, f, {});
}

Factorization<std::uint64_t> factor(const WideResidues& ring, const Poly<WideResidues>& f) {
  return factor(ring, f, {});
}

}  // namespace seminum::poly
