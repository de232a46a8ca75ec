#include <algorithm>
#include <utility>

#include "base/sum_text.hpp"
#include "explain/poly/poly_field.hpp"
#include "poly/evaluate/evaluate.hpp"

namespace seminum::explain::poly {
namespace {

/// Newton's divided differences of the polynomial called `name`, and its form multiplied out.
Poly log_interpolation(FieldSteps& steps, const char* name, const std::vector<Rational>& xs,
                       const std::vector<Rational>& ys) {
  steps.log.table("differences", "Divided differences", {"order", "from x", "to x", "difference"});
  // The latest difference that ends at each point, and the one that the last of them replaced.
  std::vector<Rational> latest = ys;
  Rational replaced;
  const auto log_difference = [&](std::size_t order, std::size_t place, const Rational& difference) {
    steps.guard.spend({&difference, 1}, 8);
    const Rational& from = xs[place - order];
    steps.log.row({order, from, xs[place], difference});
    if (order == 0 || !steps.log.takes_lines()) return;
    const std::string points = formula(order == 1   ? "{}, "
                                       : order == 2 ? "{}, {}, "
                                                    : "{}, ..., ",
                                       {from, xs[place - 1]}) +
                               xs[place].to_string();
    steps.line("difference", "{}[{}] = ({} - {}) / ({} - {}) = {?}",
               {name, points, latest[place], place == order ? latest[place - 1] : replaced, xs[place], from,
                difference},
               order == 1 ? "the slope between two points"
                          : "the slope of two differences, between their outer points");
    replaced = std::exchange(latest[place], difference);
  };
  for (std::size_t place = 0; place < xs.size(); ++place) log_difference(0, place, ys[place]);
  Poly f = seminum::poly::interpolate_newton(steps.ring, xs, ys, log_difference);
  log_coefficients(steps.log, "Newton's form, multiplied out", f);
  std::string form;
  std::string factors;
  for (std::size_t place = 0; place < xs.size() && steps.log.takes_lines(); ++place) {
    if (!latest[place].is_zero()) extend_sum(form, latest[place].to_string() + factors);
    factors += formula(xs[place].is_zero()    ? " * x"
                       : xs[place].sign() < 0 ? " * (x + {})"
                                              : " * (x - {})",
                       {abs(xs[place])});
  }
  if (xs.size() > 1) {
    steps.line("form", "{}(x) = {}", {name, sum_or_zero(form)},
               "Newton's form, from the first difference of each order");
  }
  return f;
}

/// Appends points from 0, 1, -1, 2, -2, ... until there are `count`.
void add_small_points(const CountingRing& ring, std::vector<Rational>& xs, std::size_t count) {
  const Integer& modulus = ring.characteristic();
  if (!modulus.is_zero() && modulus < Integer(count)) {
    fail(ErrorCode::invalid_input, "the product needs {} different points, but there are only {} modulo {}",
         {count, modulus, modulus});
  }
  for (int small = 0; xs.size() < count; small = small > 0 ? -small : 1 - small) {
    const Rational x = ring.from_integer(small);
    if (std::find(xs.begin(), xs.end(), x) == xs.end()) xs.push_back(x);
  }
}

}  // namespace

Explained<Poly> interpolate(const CountingRing& ring, const std::vector<Rational>& xs,
                            const std::vector<Rational>& ys) {
  FieldSteps steps(ring);
  require_explainable(xs, ring.characteristic());
  require_explainable(ys, ring.characteristic());
  seminum::poly::require_as_many_values(xs.size(), ys.size());
  const Poly f = log_interpolation(steps, "f", xs, ys);
  steps.line("result", "f(x) = {?}", {steps.text(f)}, "multiply out");
  return steps.finish(f);
}

Explained<Poly> mul_at_points(const CountingRing& ring, const Poly& f, const Poly& g,
                              std::vector<Rational> xs) {
  FieldSteps steps(ring);
  const Poly factors[] = {steps.take(f), steps.take(g)};
  const std::size_t chosen = xs.size();
  require_explainable(xs, ring.characteristic());
  if (!factors[0].empty() && !factors[1].empty()) {
    const std::size_t needed = factors[0].size() + factors[1].size() - 1;
    require_explainable_terms(needed);
    steps.log.line("count", "{} + {} + 1 = {?}", {factors[0].size() - 1, factors[1].size() - 1, needed},
                   "h = f g needs one point more than its degree");
    add_small_points(ring, xs, needed);
  }
  steps.log.table("values", "Evaluate, and multiply the values", {"x", "f(x)", "g(x)", "product"});
  std::vector<Rational> products(xs.size());
  for (std::size_t place = 0; place < xs.size(); ++place) {
    const Rational& x = xs[place];
    Rational values[2];
    for (std::size_t which = 0; which < 2; ++which) {
      values[which] = seminum::poly::horner(
          steps.ring, factors[which], x, [&](std::size_t, const Rational&, const Rational& value) {
            steps.guard.spend({&value, 1}, 1 + x.numerator().limbs().size() / 8);
          });
    }
    products[place] = steps.ring.mul(values[0], values[1]);
    steps.log.row({x, values[0], values[1], products[place]});
    for (std::size_t which = 0; which < 2 && steps.log.takes_lines(); ++which) {
      steps.line(which == 0 ? "evaluate-f" : "evaluate-g", "{}({}) = {} = {?}",
                 {which == 0 ? "f" : "g", x, substituted_text(factors[which], x.to_string()), values[which]},
                 place < chosen || chosen == 0 ? "put the point in"
                                               : "a point is added, since those given are too few");
    }
    steps.line("multiply", "h({}) = {} * {} = {?}", {x, values[0], values[1], products[place]},
               "the value of the product is the product of the values");
  }
  const Poly product = log_interpolation(steps, "h", xs, products);
  steps.line("result", "{} * {} = {?}", {steps.text(factors[0]), steps.text(factors[1]), steps.text(product)},
             "multiply out");
  return steps.finish(product);
}

}  // namespace seminum::explain::poly
