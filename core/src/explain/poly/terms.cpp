#include "explain/poly/poly_field.hpp"
#include "integer/power/binary_power.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::explain::poly {
namespace {

/// A row for each power of f that has a place in the result: `first` for the constant term, and on by `step`,
/// which is 1 for the derivative and -1 for the reversal.
Explained<Poly> log_moved_terms(FieldSteps& steps, const char* title, const Poly& f, const Poly& result,
                                std::size_t first, int step) {
  steps.log.table("terms", title, {"power", "coefficient", "new power", "new coefficient"});
  for (std::size_t power = 0, place = first; power < f.size(); ++power, place += step) {
    steps.log.leave_row();
    if (place < result.size()) steps.log.row({power, f[power], place, result[place]});
    if (f[power].is_zero() || !steps.log.takes_lines()) continue;
    const std::string term = monomial_text(f[power], power);
    const std::string moved = place < result.size() ? monomial_text(result[place], place) : "0";
    if (step < 0) {
      steps.line("term", "x^{} * {} * (1/x)^{} = {?}", {first, f[power], power, moved},
                 "take the power from the degree");
    } else if (power == 0) {
      steps.line("term", "({})' = {?}", {term, moved}, "a constant does not change");
    } else {
      steps.line("term", "({})' = {} * {} = {?}", {term, power, monomial_text(f[power], place), moved},
                 "bring the power down, and lower it by one");
    }
  }
  steps.log.leave_row();
  if (step < 0) {
    steps.line("result", "x^{} * f(1/x) = {?}", {first, steps.text(result)}, "the reversal");
  } else {
    steps.line("result", "({})' = {?}", {steps.text(f), steps.text(result)}, "add up the terms");
  }
  return steps.finish(result);
}

}  // namespace

Explained<Poly> derivative(const CountingRing& ring, const Poly& f) {
  FieldSteps steps(ring);
  return log_moved_terms(steps, "Multiply each term by its power, and lower that by one", f,
                         seminum::poly::derivative(steps.ring, steps.take(f)), SIZE_MAX, 1);
}

Explained<Poly> reverse(const CountingRing& ring, const Poly& f, std::optional<std::size_t> degree) {
  FieldSteps steps(ring);
  const Poly terms = steps.take(f);
  require_explainable_terms(degree.value_or(0));
  return log_moved_terms(steps, "Take each power from the degree", terms,
                         seminum::poly::reverse(ring, terms, degree),
                         degree.value_or(terms.empty() ? 0 : terms.size() - 1), -1);
}

Explained<Poly> pow(const CountingRing& ring, const Poly& f, const Integer& exponent) {
  FieldSteps steps(ring);
  const Poly base = steps.take(f);
  if (exponent.is_negative())
    fail(ErrorCode::invalid_input, "the exponent must not be negative, but is {}", {exponent});
  require_explainable(exponent);
  if (const Integer degree = exponent * (base.empty() ? 0 : base.size() - 1);
      degree >= Integer(limits::explained_terms)) {
    fail(ErrorCode::limit_exceeded, "steps are given for up to {} terms, but the power has degree {}",
         {limits::explained_terms, degree});
  }
  steps.log.table("powers", "Square for each bit of the exponent, and multiply by f for each 1",
                  {"step", "power of f"});
  const auto multiply = [&](const Poly& a, const Poly& b) {
    steps.guard.spend(a, b.size() + (b.empty() ? 0 : b.back().numerator().limbs().size() / 8));
    Poly product = seminum::poly::mul(steps.ring, a, b);
    steps.log.leave_row();
    if (!steps.log.is_full()) steps.log.row({&a == &b ? "square" : "multiply", poly_text(product)});
    if (&a == &b) {
      steps.line("square", "{}^2 = {?}", {steps.text(a), steps.text(product)}, "square for the next bit");
    } else {
      steps.line("multiply", "{} * {} = {?}", {steps.text(a), steps.text(b), steps.text(product)},
                 "that bit is 1, so multiply by f");
    }
    return product;
  };
  if (!exponent.is_zero()) steps.log.row({"start", poly_text(base)});
  const Poly power = exponent.is_zero() ? Poly(1, ring.one()) : binary_power(base, exponent, multiply);
  steps.log.leave_row();
  steps.line("result", "{}^{} = {?}", {steps.text(base), exponent, steps.text(power)}, "the power");
  return steps.finish(power);
}

}  // namespace seminum::explain::poly
