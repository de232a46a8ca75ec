#include "poly/arithmetic/divide.hpp"
#include "poly/content.hpp"
#include "poly/gcd/gcd.hpp"
#include "poly/multimodular.hpp"

namespace seminum::poly {
namespace {

/// Euclid's algorithm modulo a prime, or nothing if that prime divides a leading coefficient.
Bezout<std::uint32_t> euclid_on_images(const WordResidues& field, const Poly<Integers>& f,
                                       const Poly<Integers>& g, bool with_cofactors) {
  if (field.from_integer(f.back()) == 0 || field.from_integer(g.back()) == 0) return {};
  return euclid(field, reduce(field, f), reduce(field, g), with_cofactors);
}

/// No image has a lower degree than the gcd, so a common divisor of the degree of an image is the gcd.
class GcdProblem final : public ModularProblem {
 public:
  GcdProblem(const Poly<Integers>& f, const Poly<Integers>& g) : f_(f), g_(g) {}

  Poly<WordResidues> image(const WordResidues& field) override {
    return euclid_on_images(field, f_, g_, false).g;
  }

  bool accept(const CommonDenominator& candidate) override {
    divisor = primitive_part(candidate.numerators);
    return divisor.size() == 1 || (divide_exactly(g_, divisor) && divide_exactly(f_, divisor));
  }

  Poly<Integers> divisor;

 private:
  const Poly<Integers>& f_;
  const Poly<Integers>& g_;
};

/// x f + y g = denominator, for coprime primitive f and g. Only x is reconstructed: by Gauss's lemma y is
/// then whole, and the exact division that gives it proves the identity.
class CofactorProblem final : public ModularProblem {
 public:
  CofactorProblem(const Poly<Integers>& f, const Poly<Integers>& g) : f_(f), g_(g) {}

  Poly<WordResidues> image(const WordResidues& field) override {
    const Bezout<std::uint32_t> bezout = euclid_on_images(field, f_, g_, true);
    return slice(bezout.x, 0, bezout.g.size() == 1 ? g_.size() : 0);
  }

  bool accept(const CommonDenominator& candidate) override {
    x = candidate.numerators;
    denominator = candidate.denominator;
    Poly<Integers> constant(1);
    constant[0] = denominator;
    std::optional<Poly<Integers>> quotient =
        divide_exactly(sub(Integers{}, constant, mul(Integers{}, x, f_)), g_);
    if (quotient) y.swap(*quotient);
    return quotient.has_value();
  }

  Poly<Integers> x;
  Poly<Integers> y;
  Integer denominator;

 private:
  const Poly<Integers>& f_;
  const Poly<Integers>& g_;
};

/// The cofactor of f, given that of `part`, which is f without the gcd and its constant factor.
Poly<Rationals> restore_cofactor(const Poly<Integers>& cofactor, const Integer& denominator,
                                 const Poly<Integers>& part, const Poly<Rationals>& f) {
  return scale(Rationals{}, to_rationals(cofactor), Rational(part.back(), denominator) / f.back());
}

}  // namespace

Poly<Integers> gcd_multimodular(const Poly<Integers>& f, const Poly<Integers>& g) {
  if (f.empty() || g.empty()) return f.empty() ? g : f;
  GcdProblem problem(f, g);
  solve_multimodular(problem, image_work(f) + image_work(g));
  return std::move(problem.divisor);
}

Bezout<Rational> xgcd_multimodular(const Poly<Rationals>& f, const Poly<Rationals>& g) {
  Bezout<Rational> bezout;
  Poly<Integers> parts[] = {primitive_part(f), primitive_part(g)};
  const Poly<Integers> divisor = gcd_multimodular(parts[0], parts[1]);
  bezout.g = monic(Rationals{}, to_rationals(divisor));
  if (divisor.empty()) return bezout;
  if (f.empty() || g.empty()) {
    Poly<Rationals>& cofactor = f.empty() ? bezout.y : bezout.x;
    cofactor = Poly<Rationals>(1);
    cofactor[0] = reciprocal((f.empty() ? g : f).back());
    return bezout;
  }
  for (Poly<Integers>& part : parts) part = divide_integers(part, divisor).value();
  CofactorProblem problem(parts[0], parts[1]);
  solve_multimodular(problem, 2 * (image_work(parts[0]) + image_work(parts[1])));
  bezout.x = restore_cofactor(problem.x, problem.denominator, parts[0], f);
  bezout.y = restore_cofactor(problem.y, problem.denominator, parts[1], g);
  return bezout;
}

}  // namespace seminum::poly
