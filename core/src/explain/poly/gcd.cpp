#include "poly/gcd/gcd.hpp"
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
  const std::size_t table = log.table("Euclid's algorithm", {"i", "quotient", "remainder"});
  if (with_cofactors) {
    log.column("times f");
    log.column("times g");
  }
  std::size_t index = 0;
  const auto log_row = [&](const std::string& quotient, const Poly& remainder, const std::string& x,
                           const std::string& y) {
    const std::string text = poly_text(remainder);
    const CellSource cells[] = {index++, quotient, text, x, y};
    log.row(table, {cells, with_cofactors ? 5U : 3U});
  };
  log_row("", f, "1", "0");
  log_row("", g, "0", "1");
  return seminum::poly::euclid(
      steps.ring, steps.take(f), steps.take(g), with_cofactors,
      [&](const seminum::poly::EuclidStep<Rational>& step) {
        steps.guard.spend(step.quotient, 8 * (step.remainder.size() + step.x.size() + step.y.size() + 1));
        if (!log.is_full())
          log_row(poly_text(step.quotient), step.remainder, poly_text(step.x), poly_text(step.y));
      });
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
    steps.log.table("Clear the denominators and multiply by the gcd of the contents",
                    {"monic gcd", "gcd of the contents"});
    steps.log.row({poly_text(divisor), contents});
    divisor = seminum::poly::to_rationals(
        seminum::poly::scale(Integers{}, seminum::poly::primitive_part(divisor), contents));
  }
  log_coefficients(steps.log, "The gcd", divisor);
  return steps.finish(divisor);
}

Explained<seminum::poly::Bezout<Rational>> xgcd(const CountingRing& ring, const Poly& f, const Poly& g) {
  if (ring.is_integers()) seminum::poly::refuse_integer_xgcd();
  FieldSteps steps(ring);
  seminum::poly::Bezout<Rational> bezout = log_poly_euclid(steps, steps.take(f), steps.take(g), true);
  steps.log.table("The last remainder that is not zero, made monic", {"gcd", "times f", "times g"});
  steps.log.row({poly_text(bezout.g), poly_text(bezout.x), poly_text(bezout.y)});
  return {std::move(bezout), steps.finish()};
}

}  // namespace seminum::explain::poly
