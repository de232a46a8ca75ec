#include "poly/evaluate/evaluate.hpp"
#include "explain/poly/poly_field.hpp"

namespace seminum::explain::poly {

Explained<std::vector<Rational>> evaluate_many(const CountingRing& ring, const Poly& f,
                                               const std::vector<Rational>& xs) {
  FieldSteps steps(ring);
  const Poly terms = steps.take(f);
  require_explainable(xs, ring.characteristic());
  steps.log.table("Horner's rule", {"x", "power", "coefficient", "last times x", "value"});
  std::vector<Rational> values(xs.size());
  for (std::size_t index = 0; index < xs.size() && !terms.empty(); ++index) {
    const Rational& x = xs[index];
    steps.log.row({x, terms.size() - 1, terms.back(), "", terms.back()});
    values[index] = seminum::poly::horner(
        steps.ring, terms, x, [&](std::size_t power, const Rational& product, const Rational& value) {
          steps.guard.spend({&value, 1}, 1 + x.numerator().limbs().size() / 8);
          steps.log.row({x, power, terms[power], product, value});
        });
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
  steps.log.table("Horner's rule: multiply by g, add the next coefficient",
                  {"power", "coefficient", "value"});
  Poly value;
  for (std::size_t power = outer.size(); power-- > 0;) {
    steps.guard.spend(value, 2 * inner.size());
    value = seminum::poly::add(steps.ring, seminum::poly::mul(steps.ring, value, inner),
                               seminum::poly::slice(outer, power, 1));
    if (!steps.log.is_full()) steps.log.row({power, outer[power], poly_text(value)});
  }
  return steps.finish(value);
}

Explained<Poly> interpolate(const CountingRing& ring, const std::vector<Rational>& xs,
                            const std::vector<Rational>& ys) {
  FieldSteps steps(ring);
  require_explainable(xs, ring.characteristic());
  require_explainable(ys, ring.characteristic());
  seminum::poly::require_as_many_values(xs.size(), ys.size());
  steps.log.table("Divided differences", {"order", "from x", "to x", "difference"});
  const auto log_difference = [&](std::size_t order, std::size_t place, const Rational& difference) {
    steps.guard.spend({&difference, 1}, 8);
    steps.log.row({order, xs[place - order], xs[place], difference});
  };
  for (std::size_t place = 0; place < xs.size(); ++place) log_difference(0, place, ys[place]);
  const Poly f = seminum::poly::interpolate_newton(steps.ring, xs, ys, log_difference);
  log_coefficients(steps.log, "Newton's form, multiplied out", f);
  return steps.finish(f);
}

}  // namespace seminum::explain::poly
