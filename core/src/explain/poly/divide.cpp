#include "poly/arithmetic/divide.hpp"

#include <utility>

#include "explain/poly/newton_steps.hpp"

namespace seminum::explain::poly {
namespace {

Poly log_long_division(FieldSteps& steps, Poly& f, const Poly& g) {
  const PowerTable table(steps.log, "tableau", "Long division", {"step", "quotient term"}, f.size(), true);
  table.row({"dividend", ""}, f);
  const CountingRing uncounted = steps.ring;
  std::string left = steps.text(f);
  return seminum::poly::divide_classical(
      steps.ring, f, g, [&](std::size_t power, const Rational& coefficient) {
        steps.guard.spend({&coefficient, 1}, 2 * g.size());
        if (steps.log.is_full() && !steps.log.takes_lines()) return;
        const std::string term = monomial_text(coefficient, power);
        Poly multiple = seminum::poly::scale(uncounted, g, coefficient);
        steps.line("divide", "{} / {} = {?}",
                   {monomial_text(multiple.back(), power + g.size() - 1),
                    monomial_text(g.back(), g.size() - 1), term},
                   "divide the leading terms");
        table.row({"subtract", term}, multiple, power);
        multiple.insert(multiple.begin(), power, Rational());
        const std::string subtracted = steps.text(multiple);
        steps.line("multiply", "{} * {} = {?}", {term, steps.text(g), subtracted},
                   "multiply the divisor by it");
        table.row({"left", ""}, f);
        const std::string before = std::exchange(left, steps.text(f));
        steps.line("subtract", "{} - {} = {?}", {before, subtracted, left},
                   "subtract: the leading term cancels");
      });
}

Poly log_division_by_reversal(FieldSteps& steps, Poly& f, const Poly& g) {
  if (f.size() < g.size()) return {};
  const std::size_t terms = f.size() - g.size() + 1;
  const Poly reversed_f = seminum::poly::reversed(f, f.size(), f.size());
  const Poly reversed_g = seminum::poly::reversed(g, g.size(), g.size());
  const char* reversal = "{} = x^{} * {}(1/x) = {?}";
  steps.line("reverse", reversal, {"F", f.size() - 1, "f", ascending_text(reversed_f)},
             "reverse the dividend");
  steps.line("reverse", reversal, {"G", g.size() - 1, "g", ascending_text(reversed_g)},
             "reverse the divisor");
  const InverseSteps inverse(steps, "Newton's iteration for the inverse of the reversed divisor", reversed_g,
                             terms, "h");
  const seminum::poly::NewtonDivisor<CountingRing> divisor(steps.ring, g, terms, inverse);
  steps.guard.spend(inverse.series(), terms + g.size());
  const std::string dividend = steps.text(f);
  Poly quotient = divisor.divide(f);
  const Poly needed_f = seminum::poly::slice(reversed_f, 0, terms);
  const Poly reversed_quotient = seminum::poly::reversed(quotient, terms, terms);
  const PowerTable table(steps.log, "reversals", "Their product is the reversed quotient", {"series"}, terms,
                         false);
  table.row({"reversed dividend"}, needed_f);
  table.row({"inverse of the reversed divisor"}, inverse.series());
  table.row({"reversed quotient"}, reversed_quotient);
  if (!steps.log.takes_lines()) return quotient;
  steps.line(
      "multiply", "({} * {}) mod x^{} = {?}",
      {ascending_text(needed_f), ascending_text(inverse.series()), terms, ascending_text(reversed_quotient)},
      "F times the inverse of G is the reversed quotient");
  steps.line("quotient", "q = {?}", {steps.text(quotient)}, "reverse it back");
  steps.line("remainder", "r = {} - {} * {} = {?}",
             {dividend, steps.text(quotient), steps.text(g), steps.text(f)}, "what is left of f");
  return quotient;
}

}  // namespace

Explained<seminum::poly::Division<Rational>> div_rem(const CountingRing& ring, Poly f, Poly g,
                                                     seminum::poly::DivAlgorithm algorithm) {
  FieldSteps steps(ring);
  f = steps.take(f);
  g = steps.take(g);
  seminum::poly::require_divisor(ring, g);
  const std::string dividend = steps.text(f);
  Poly quotient = (algorithm == seminum::poly::DivAlgorithm::newton ? log_division_by_reversal
                                                                    : log_long_division)(steps, f, g);
  for (const Rational& term : quotient) {
    if (ring.is_integers() && !term.is_integer())
      seminum::poly::refuse_fractional_quotient(g.back().numerator());
  }
  steps.log.table("result", "The result", {"quotient", "remainder"});
  steps.log.row({poly_text(quotient), poly_text(f)});
  steps.line("result", "{} = {} * {} + {?}", {dividend, steps.text(quotient), steps.text(g), steps.text(f)},
             "the remainder has a lower degree than the divisor");
  return {{std::move(quotient), std::move(f)}, steps.finish()};
}

}  // namespace seminum::explain::poly
