#include "base/fail.hpp"
#include "poly/content.hpp"
#include "poly/evaluate/evaluate.hpp"
#include "poly/evaluate/subproduct_tree.hpp"
#include "poly/multimodular.hpp"
#include "ring/instantiate.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::poly {
namespace {

/// Lagrange's formula, with a term for each point. Gives nothing if some point does not differ from all the
/// others by units, and `clash` is then its index.
template <Ring R>
Poly<R> interpolate_lagrange(const R& ring, const Poly<R>& xs, const Poly<R>& ys, std::size_t& clash) {
  const SubproductTree<R> tree(ring, xs);
  Poly<R> weights(xs.size());
  tree.evaluate(derivative(ring, tree.product()), weights.data());
  for (clash = 0; clash < xs.size(); ++clash) {
    const std::optional<Element<R>> inverse = ring.try_inverse(weights[clash]);
    if (!inverse) return {};
    weights[clash] = ring.mul(ys[clash], *inverse);
  }
  return tree.combine(weights.data());
}

template <Ring R>
Poly<R> interpolate_residues(const R& ring, const Poly<R>& xs, const Poly<R>& ys) {
  std::size_t clash = 0;
  Poly<R> f = interpolate_lagrange(ring, xs, ys, clash);
  for (std::size_t other = 0; f.empty() && other < xs.size(); ++other) {
    if (other != clash && !ring.try_inverse(ring.sub(xs[other], xs[clash])))
      refuse_points(ring.to_rational(xs[clash]), ring.to_rational(xs[other]), ring.characteristic());
  }
  trim(ring, f);
  return f;
}

/// Over the rationals the products of a tree swell far past the answer, so the trees run modulo primes.
class InterpolationProblem final : public ModularProblem {
 public:
  InterpolationProblem(const Poly<Rationals>& xs, const Poly<Rationals>& ys) : xs_(xs), ys_(ys) {}

  Poly<WordResidues> image(const WordResidues& field) override {
    Poly<WordResidues> xs(xs_.size());
    Poly<WordResidues> ys(ys_.size());
    if (!reduce_fractions(field, xs_, xs) || !reduce_fractions(field, ys_, ys)) return {};
    std::size_t clash = 0;
    Poly<WordResidues> f = interpolate_lagrange(field, xs, ys, clash);
    for (std::size_t other = 0; f.empty() && other < xs_.size(); ++other) {
      if (other != clash && xs_[other] == xs_[clash]) refuse_points(xs_[other], xs_[other], 0);
    }
    return f;
  }

  bool accept(const CommonDenominator& candidate) override {
    found = candidate;
    trim(Integers{}, found.numerators);
    return evaluate_fractions(found, xs_) == ys_;
  }

  CommonDenominator found;

 private:
  static bool reduce_fractions(const WordResidues& field, const Poly<Rationals>& fractions,
                               Poly<WordResidues>& residues) {
    for (std::size_t index = 0; index < fractions.size(); ++index) {
      const std::uint32_t denominator = field.from_integer(fractions[index].denominator());
      if (denominator == 0) return false;
      residues[index] = field.divide(field.from_integer(fractions[index].numerator()), denominator);
    }
    return true;
  }

  const Poly<Rationals>& xs_;
  const Poly<Rationals>& ys_;
};

Poly<Rationals> interpolate_fractions(const Poly<Rationals>& xs, const Poly<Rationals>& ys) {
  InterpolationProblem problem(xs, ys);
  double work = 2 * image_work(Poly<Integers>(xs.size()));
  for (std::size_t index = 0; index < xs.size(); ++index) {
    for (const Rational* value : {&xs[index], &ys[index]})
      work += static_cast<double>(value->numerator().limbs().size() + value->denominator().limbs().size());
  }
  solve_multimodular(problem, work);
  return over_denominator(problem.found.numerators, problem.found.denominator);
}

}  // namespace

void require_as_many_values(std::size_t points, std::size_t values) {
  if (points != values)
    fail(ErrorCode::invalid_input, "there are {} points in xs but {} values in ys", {points, values});
}

void refuse_points(const Rational& first, const Rational& second, const Integer& modulus) {
  if (first != second) {
    fail(ErrorCode::not_invertible, "the points {} and {} differ by {}, which has no inverse modulo {}",
         {first, second, abs(first - second), modulus});
  }
  fail(ErrorCode::invalid_input,
       modulus.is_zero() ? "the point {} is repeated" : "the point {} is repeated modulo {}",
       {first, modulus});
}

template <BuiltInRing R>
Poly<R> interpolate(const R& ring, const std::vector<Element<R>>& xs, const std::vector<Element<R>>& ys) {
  require_as_many_values(xs.size(), ys.size());
  if (xs.empty()) return {};
  if constexpr (std::is_same_v<R, Integers>) {
    return from_rationals(ring, interpolate_fractions(to_rationals(xs), to_rationals(ys)));
  } else if constexpr (std::is_same_v<R, Rationals>) {
    return interpolate_fractions(xs, ys);
  } else {
    return interpolate_residues(ring, xs, ys);
  }
}

#define SEMINUM_INSTANTIATE(R) \
  template Poly<R> interpolate(const R&, const std::vector<Element<R>>&, const std::vector<Element<R>>&);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
