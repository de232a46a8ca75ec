#include <utility>

#include "explain/poly/poly_field.hpp"
#include "integer/power/binary_power.hpp"
#include "poly/algebra/algebra.hpp"
#include "poly/arithmetic/divide.hpp"
#include "poly/gcd/gcd.hpp"
#include "seminum/explain/series.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::explain::poly {
namespace {

Poly remainder_by(FieldSteps& steps, Poly f, const Poly& g) {
  steps.guard.spend(f, 4 * g.size());
  seminum::poly::divide_classical(steps.ring, f, g);
  return f;
}

Poly log_reduced(FieldSteps& steps, const Poly& f, const Poly& g) {
  Poly remainder = remainder_by(steps, f, g);
  if (f.size() >= g.size()) {
    steps.line("reduce", "({}) mod ({}) = {?}", {steps.text(f), steps.text(g), steps.text(remainder)},
               "only the remainder matters");
  }
  return remainder;
}

/// Euclid's algorithm on g and a shorter f. Modulo a composite it may end in a ZeroDivisor.
Poly log_euclid_inverse(FieldSteps& steps, const Poly& f, const Poly& g) {
  steps.log.table("euclid", "Euclid's algorithm: each remainder is a multiple of f, modulo g",
                  {"quotient", "remainder", "times f"});
  std::string remainders[] = {poly_text(g), poly_text(f)};
  std::string cofactors[] = {"0", "1"};
  for (std::size_t row = 0; row < 2; ++row) steps.log.row({"", remainders[row], cofactors[row]});
  std::size_t index = 1;
  const auto log_division = [&](const seminum::poly::EuclidStep<Rational>& step) {
    steps.guard.spend(step.quotient, 8 * (step.remainder.size() + step.x.size() + step.y.size() + 1));
    if (step.remainder.empty() || (steps.log.is_full() && !steps.log.takes_lines())) return;
    const std::string quotient = poly_text(step.quotient);
    const std::string remainder = poly_text(step.remainder);
    const std::string cofactor = poly_text(step.y);
    steps.log.row({quotient, remainder, cofactor});
    steps.line("divide", "{} = {} * {} + {?}", {remainders[0], quotient, remainders[1], remainder},
               "divide, and keep the remainder");
    steps.line("cofactor", "u_{} = {} - {} * {} = {?}",
               {++index, cofactors[0], quotient, cofactors[1], cofactor},
               "the multiple of f in that remainder");
    remainders[0] = std::exchange(remainders[1], remainder);
    cofactors[0] = std::exchange(cofactors[1], cofactor);
  };
  const seminum::poly::Bezout<Rational> bezout =
      seminum::poly::euclid(steps.ring, g, f, true, log_division, [&](std::size_t, const Rational& leading) {
        if (!steps.ring.try_inverse(leading)) throw seminum::poly::ZeroDivisor{leading.numerator()};
      });
  if (bezout.g.size() > 1)
    seminum::poly::refuse_common_factor(bezout.g.size() - 1, steps.ring.characteristic());
  steps.log.leave_row();
  steps.line("scale", "{} / {} = {?}", {cofactors[1], remainders[1], steps.text(bezout.y)},
             "divide by the last remainder, which is a constant");
  return bezout.y;
}

/// `kind` is that of the last line.
Poly log_inverse_mod(FieldSteps& steps, const Poly& f, const Poly& g, const char* kind) {
  const Poly reduced = log_reduced(steps, f, g);
  Poly inverse;
  try {
    inverse = log_euclid_inverse(steps, reduced, g);
  } catch (const seminum::poly::ZeroDivisor& found) {
    const Residues ring(steps.ring.characteristic());
    steps.log.leave_row();
    steps.log.line(
        "split", "gcd({}, {}) = {?}",
        {found.value, ring.characteristic(), seminum::gcd(found.value, ring.characteristic())},
        "this leading coefficient has no inverse, so the modulus splits: invert modulo each part, and lift");
    inverse = seminum::poly::to_rationals(seminum::poly::inverse_mod(
        ring, seminum::poly::from_rationals(ring, reduced), seminum::poly::from_rationals(ring, g)));
  }
  steps.line(kind, "({} * {?}) mod ({}) = 1", {steps.text(f), steps.text(inverse), steps.text(g)},
             "the second factor is the inverse");
  return inverse;
}

Poly log_binary_method(FieldSteps& steps, const Poly& base, const Integer& exponent, const Poly& g) {
  steps.log.table("squaring", "The binary method, with a remainder at every step", {"exponent", "power"});
  Integer reached = 1;
  steps.log.row({reached, poly_text(base)});
  return binary_power(base, exponent, [&](const Poly& a, const Poly& b) {
    const bool squares = &a == &b;
    require_explainable(a, steps.ring.characteristic());
    steps.guard.spend(a, 4 * b.size());
    const Poly product = seminum::poly::mul(steps.ring, a, b);
    Poly power = remainder_by(steps, product, g);
    reached += squares ? reached : 1;
    if (!steps.log.is_full()) steps.log.row({reached, poly_text(power)});
    if (squares) {
      steps.line("square", "{}^2 = {?}", {steps.text(a), steps.text(product)},
                 "a square doubles the exponent");
    } else {
      steps.line("multiply", "{} * {} = {?}", {steps.text(a), steps.text(b), steps.text(product)},
                 "a 1 in the exponent adds a factor");
    }
    if (product.size() >= g.size()) {
      steps.line("reduce", "({}) mod ({}) = {?}", {steps.text(product), steps.text(g), steps.text(power)},
                 "keep only the remainder");
    }
    return power;
  });
}

Explained<Poly> finish_modulo_polynomial(FieldSteps& steps, const Poly& result) {
  if (steps.given.is_integers()) seminum::poly::whole_result(result);
  log_coefficients(steps.log, "The result", result);
  return steps.finish(result);
}

Explained<Poly> finish_modulo_constant(FieldSteps& steps, const Rational& constant) {
  steps.line("result", "1 = {?} * {}", {steps.ring.divide(1, constant), constant},
             "a constant divides everything, so every remainder is 0");
  return finish_modulo_polynomial(steps, {});
}

}  // namespace

Explained<Poly> inverse_mod(const CountingRing& ring, const Poly& f, const Poly& g) {
  FieldSteps steps(ring);
  const Poly divisor = steps.take(g);
  seminum::poly::require_divisor(ring, divisor);
  if (divisor.size() == 1) return finish_modulo_constant(steps, divisor[0]);
  return finish_modulo_polynomial(steps, log_inverse_mod(steps, steps.take(f), divisor, "result"));
}

Explained<Poly> pow_mod(const CountingRing& ring, const Poly& f, const Integer& exponent, const Poly& g) {
  FieldSteps steps(ring);
  const Poly divisor = steps.take(g);
  seminum::poly::require_divisor(ring, divisor);
  if (divisor.size() == 1) return finish_modulo_constant(steps, divisor[0]);
  explain::require_explainable(exponent);
  const Poly given = steps.take(f);
  // Without steps, a power that grows too large is noticed far sooner.
  if (ring.characteristic().is_zero())
    require_explainable(seminum::poly::pow_mod(Rationals{}, given, exponent, divisor));
  Poly power(1, 1);
  if (!exponent.is_zero()) {
    const Poly base = exponent.is_negative() ? log_inverse_mod(steps, given, divisor, "inverse")
                                             : log_reduced(steps, given, divisor);
    power = log_binary_method(steps, base, exponent, divisor);
  }
  steps.log.leave_row();
  steps.line("result", "{}^{} mod ({}) = {?}",
             {steps.text(given), exponent, steps.text(divisor), steps.text(power)}, "the power");
  return finish_modulo_polynomial(steps, power);
}

}  // namespace seminum::explain::poly
