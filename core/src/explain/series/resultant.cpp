#include "poly/algebra/resultant.hpp"

#include <utility>

#include "explain/poly/poly_field.hpp"
#include "seminum/explain/series.hpp"

namespace seminum::explain::poly {
namespace {

/// The order up to which Sylvester's matrix is written out.
constexpr std::size_t written_sylvester_order = 8;

void append_sylvester_rows(std::string& text, const Poly& f, std::size_t rows) {
  for (std::size_t row = 0; row < rows; ++row) {
    text += text.empty() ? "[" : ", [";
    for (std::size_t column = 0; column + 1 < rows + f.size(); ++column) {
      if (column > 0) text += ", ";
      text += column >= row && column - row < f.size() ? f[f.size() - 1 - (column - row)].to_string() : "0";
    }
    text += ']';
  }
}

/// For polynomials that are not zero.
Rational log_resultant(FieldSteps& steps, Poly a, Poly b, const char* last_kind) {
  const std::string subject = formula("res({}, {})", {steps.text(a), steps.text(b)});
  if (const std::size_t order = a.size() + b.size() - 2; order > 0 && order <= written_sylvester_order) {
    std::string rows;
    append_sylvester_rows(rows, a, b.size() - 1);
    append_sylvester_rows(rows, b, a.size() - 1);
    steps.line("sylvester", "{} = det([{}])", {subject, rows},
               "Sylvester's matrix; Euclid's algorithm finds this faster");
  }
  const Poly f = a;
  const Poly g = b;
  std::string factors;
  const auto take_factor = [&](const std::string& factor) {
    if (steps.log.takes_lines()) factors += (factors.empty() ? "" : " * ") + factor;
    return factor;
  };
  if (a.size() < b.size()) {
    a.swap(b);
    steps.line("swap", "{} = {?} * res({}, {})",
               {subject, take_factor(formula("(-1)^{}", {(a.size() - 1) * (b.size() - 1)})), steps.text(a),
                steps.text(b)},
               "put the higher degree first; the sign follows the product of the degrees");
  }
  steps.log.table("euclid", "Euclid's algorithm: each division gives a factor",
                  {"quotient", "remainder", "factor"});
  Rational value = seminum::poly::resultant_by_euclid(
      steps.ring, f, g, [&](const seminum::poly::EuclidStep<Rational>& step) {
        steps.guard.spend(step.quotient, 8 * (step.remainder.size() + 1));
        const bool ends = step.remainder.empty();
        const std::string factor =
            take_factor(ends ? (b.size() > 1 ? "0" : formula("{}^{}", {b[0], a.size() - 1}))
                             : formula("(-1)^{} * {}^{}", {(a.size() - 1) * (b.size() - 1), b.back(),
                                                           a.size() - step.remainder.size()}));
        if (!steps.log.is_full())
          steps.log.row({poly_text(step.quotient), poly_text(step.remainder), factor});
        const std::string texts[] = {steps.text(a), steps.text(b), steps.text(step.remainder)};
        if (b.size() > 1) {
          steps.line("divide", "{} = {} * {} + {?}",
                     {texts[0], steps.text(step.quotient), texts[1], texts[2]},
                     "divide, and keep the remainder");
        }
        if (ends) {
          steps.line("last", "res({}, {}) = {?}", {texts[0], texts[1], factor},
                     b.size() > 1 ? "they have a common factor" : "a constant, to the degree of the other");
        } else {
          steps.line(
              "factor", "res({}, {}) = {?} * res({}, {})", {texts[0], texts[1], factor, texts[1], texts[2]},
              "a sign for the swap, and the divisor's leading coefficient for each degree that is lost");
        }
        a = std::exchange(b, step.remainder);
      });
  steps.log.leave_row();
  steps.line(last_kind, "{} = {} = {?}", {subject, factors, value}, "multiply the factors");
  return value;
}

}  // namespace

Explained<Rational> resultant(const CountingRing& ring, const Poly& f, const Poly& g) {
  FieldSteps steps(ring);
  const Poly first = steps.take(f);
  const Poly second = steps.take(g);
  if (first.empty() || second.empty()) {
    steps.log.table("euclid", "Euclid's algorithm has nothing to divide",
                    {"quotient", "remainder", "factor"});
    steps.line("result", "res({}, {}) = {?}", {steps.text(first), steps.text(second), 0},
               "a zero polynomial shares every root");
    return {Rational(), steps.finish()};
  }
  try {
    Rational value = log_resultant(steps, first, second, "result");
    return {std::move(value), steps.finish()};
  } catch (const seminum::poly::ZeroDivisor&) {
    const CountingRing rationals = CountingRing::rationals();
    FieldSteps lifted(rationals);
    const Rational whole = log_resultant(lifted, first, second, "whole");
    Rational value = ring.from_rational(whole);
    lifted.line("result", "{} mod {} = {?}", {whole, ring.characteristic(), value},
                "a divisor led with no unit, so the steps were taken without the modulus");
    return {std::move(value), lifted.finish()};
  }
}

}  // namespace seminum::explain::poly
