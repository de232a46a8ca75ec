#include "poly/gcd/gcd.hpp"

#include <utility>

#include "explain/poly/poly_field.hpp"
#include "poly/content.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::explain::poly {
namespace {

seminum::poly::Bezout<Rational> log_poly_euclid(FieldSteps& steps, const Poly& f, const Poly& g,
                                                bool with_cofactors) {
  if (!steps.ring.characteristic().is_zero())
    seminum::poly::require_prime_modulus(steps.ring.characteristic());
  StepLog& log = steps.log;
  const std::size_t table = log.table("euclid", "Euclid's algorithm", {"i", "quotient", "remainder"});
  if (with_cofactors) {
    log.column("times f");
    log.column("times g");
  }
  std::size_t index = 0;
  // The remainder and its two cofactors in each of the last two rows.
  std::string older[3];
  std::string newer[3];
  const auto log_row = [&](const std::string& quotient, const Poly& remainder, const std::string& x,
                           const std::string& y) {
    const std::string texts[] = {poly_text(remainder), x, y};
    const CellSource cells[] = {index, quotient, texts[0], x, y};
    log.row(table, {cells, with_cofactors ? 5U : 3U});
    if (index >= 2) {
      steps.line("divide", "{} = {} * {} + {?}", {older[0], quotient, newer[0], texts[0]},
                 "divide, and keep the remainder");
    }
    for (std::size_t part = 0; part < 3; ++part) {
      if (part > 0 && index >= 2 && with_cofactors && !remainder.empty()) {
        steps.line("cofactor", part == 1 ? "u_{} = {} - {} * {} = {?}" : "v_{} = {} - {} * {} = {?}",
                   {index, older[part], quotient, newer[part], texts[part]},
                   part == 1 ? "the multiple of f in that remainder" : "the multiple of g in that remainder");
      }
      older[part] = std::exchange(newer[part], texts[part]);
    }
    ++index;
  };
  log_row("", f, "1", "0");
  log_row("", g, "0", "1");
  Rational leading = !g.empty() ? g.back() : f.empty() ? 1 : f.back();
  seminum::poly::Bezout<Rational> bezout = seminum::poly::euclid(
      steps.ring, steps.take(f), steps.take(g), with_cofactors,
      [&](const seminum::poly::EuclidStep<Rational>& step) {
        steps.guard.spend(step.quotient, 8 * (step.remainder.size() + step.x.size() + step.y.size() + 1));
        if (!step.remainder.empty()) leading = step.remainder.back();
        if (!log.is_full() || log.takes_lines())
          log_row(poly_text(step.quotient), step.remainder, poly_text(step.x), poly_text(step.y));
      });
  log.leave_row();
  if (leading != 1) {
    steps.line("monic", "{} / {} = {?}", {older[0], leading, steps.text(bezout.g)},
               "make the last remainder that is not zero monic");
  }
  return bezout;
}

Integer content_of(const Poly& f) {
  return seminum::poly::content(seminum::poly::from_rationals(Integers{}, f));
}

}  // namespace

Explained<Poly> gcd(const CountingRing& ring, const Poly& f, const Poly& g) {
  FieldSteps steps(ring);
  Poly divisor = log_poly_euclid(steps, steps.take(f), steps.take(g), false).g;
  if (ring.is_integers()) {
    const Integer contents = seminum::gcd(content_of(f), content_of(g));
    steps.log.table("content", "Clear the denominators and multiply by the gcd of the contents",
                    {"monic gcd", "gcd of the contents"});
    const std::string monic = poly_text(divisor);
    steps.log.row({monic, contents});
    divisor = seminum::poly::to_rationals(
        seminum::poly::scale(Integers{}, seminum::poly::primitive_part(divisor), contents));
    if (!divisor.empty() && divisor.back() != 1) {
      steps.line("content", "{} * {} = {?}", {divisor.back(), monic, steps.text(divisor)},
                 "clear the denominators, and keep the factor common to all coefficients");
    }
  }
  log_coefficients(steps.log, "The gcd", divisor);
  steps.line("result", "gcd(f, g) = {?}", {steps.text(divisor)},
             "it divides every remainder, and so f and g");
  return steps.finish(divisor);
}

Explained<seminum::poly::Bezout<Rational>> xgcd(const CountingRing& ring, const Poly& f, const Poly& g) {
  if (ring.is_integers()) seminum::poly::refuse_integer_xgcd();
  FieldSteps steps(ring);
  seminum::poly::Bezout<Rational> bezout = log_poly_euclid(steps, steps.take(f), steps.take(g), true);
  steps.log.table("result", "The last remainder that is not zero, made monic", {"gcd", "times f", "times g"});
  steps.log.row({poly_text(bezout.g), poly_text(bezout.x), poly_text(bezout.y)});
  steps.line("result", "{} * {} + {} * {} = {?}",
             {steps.text(bezout.x), steps.text(f), steps.text(bezout.y), steps.text(g), steps.text(bezout.g)},
             "the gcd, as a multiple of f plus a multiple of g");
  return {std::move(bezout), steps.finish()};
}

}  // namespace seminum::explain::poly
