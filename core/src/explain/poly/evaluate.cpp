#include "poly/evaluate/evaluate.hpp"

#include "base/sum_text.hpp"
#include "explain/poly/poly_field.hpp"

namespace seminum::explain::poly {
namespace {

/// `((2 * x - 6) * x + 2) * x - 1`.
void log_nested_form(FieldSteps& steps, const Poly& f) {
  constexpr std::size_t most_nested_terms = 12;
  if (f.size() < 3 || f.size() > most_nested_terms) return;
  std::string nested = f.back().to_string();
  for (std::size_t power = f.size() - 1; power-- > 0;) {
    nested = nested == "1" ? "x" : formula("{} * x", {nested});
    extend_sum(nested, f[power].to_string());
  }
  steps.line("nest", "f(x) = {}", {nested}, "take out x again and again");
}

void log_horner_line(FieldSteps& steps, const std::string& before, const std::string& x,
                     const Rational& coefficient, const std::string& value) {
  if (!steps.log.takes_lines()) return;
  steps.line("step", coefficient.sign() < 0 ? "{} * {} - {} = {?}" : "{} * {} + {} = {?}",
             {before, x, abs(coefficient), value}, "multiply, and add the next coefficient");
}

/// Polynomials as the values of Horner's rule.
struct GuardedPolynomials {
  [[nodiscard]] Poly add(const Poly& a, const Poly& b) const { return seminum::poly::add(steps.ring, a, b); }
  [[nodiscard]] Poly mul(const Poly& a, const Poly& b) const {
    steps.guard.spend(a, 2 * b.size());
    return seminum::poly::mul(steps.ring, a, b);
  }

  FieldSteps& steps;
};

}  // namespace

Explained<std::vector<Rational>> evaluate_many(const CountingRing& ring, const Poly& f,
                                               const std::vector<Rational>& xs) {
  FieldSteps steps(ring);
  const Poly terms = steps.take(f);
  require_explainable(xs, ring.characteristic());
  steps.log.table("horner", "Horner's rule", {"x", "power", "coefficient", "last times x", "value"});
  if (xs.empty()) steps.line("result", "f(x) = {}", {steps.text(terms)}, "there is no point to put in");
  if (!xs.empty()) log_nested_form(steps, terms);
  std::vector<Rational> values(xs.size());
  for (std::size_t index = 0; index < xs.size(); ++index) {
    const Rational& x = xs[index];
    const std::string point = x.to_string();
    std::string before;
    if (!terms.empty()) {
      steps.log.row({x, terms.size() - 1, terms.back(), "", terms.back()});
      before = terms.back().to_string();
    }
    values[index] = seminum::poly::horner(
        steps.ring, terms, x, [&](std::size_t power, const Rational& product, const Rational& value) {
          steps.guard.spend({&value, 1}, 1 + x.numerator().limbs().size() / 8);
          steps.log.row({x, power, terms[power], product, value});
          if (!steps.log.takes_lines()) return;
          const std::string after = value.to_string();
          log_horner_line(steps, before, point, terms[power], after);
          before = after;
        });
    steps.line("result", "f({}) = {?}", {x, values[index]},
               terms.size() > 1 ? "the last sum" : "f is constant");
  }
  return {std::move(values), steps.finish()};
}

Explained<Rational> evaluate(const CountingRing& ring, const Poly& f, const Rational& x) {
  Explained<std::vector<Rational>> many = evaluate_many(ring, f, std::vector<Rational>(1, x));
  return {many.result[0], std::move(many.steps)};
}

Explained<Poly> compose(const CountingRing& ring, const Poly& f, const Poly& g) {
  FieldSteps steps(ring);
  const Poly outer = steps.take(f);
  const Poly inner = steps.take(g);
  steps.log.table("horner", "Horner's rule: multiply by g, add the next coefficient",
                  {"power", "coefficient", "value"});
  log_nested_form(steps, outer);
  // The rule starts from a leading zero, so that the leading coefficient has a row like any other.
  std::vector<Poly> constants(outer.size() + 1);
  for (std::size_t power = 0; power < outer.size(); ++power)
    constants[power] = seminum::poly::slice(outer, power, 1);
  const std::string point = steps.text(inner);
  std::string before;
  const Poly composed =
      seminum::poly::horner_rule(GuardedPolynomials{steps}, std::span<const Poly>(constants), inner,
                                 [&](std::size_t power, const Poly& /*product*/, const Poly& value) {
                                   if (steps.log.is_full() && !steps.log.takes_lines()) return;
                                   const std::string after = poly_text(value);
                                   steps.log.row({power, outer[power], after});
                                   if (!before.empty())
                                     log_horner_line(steps, before, point, outer[power], after);
                                   before = after;
                                 });
  steps.line("result", "f({}) = {?}", {point, steps.text(composed)}, "f with g in place of x");
  return steps.finish(composed);
}

}  // namespace seminum::explain::poly
