#include <utility>

#include "base/sum_text.hpp"
#include "explain/poly/poly_field.hpp"
#include "poly/gcd/gcd.hpp"
#include "seminum/explain/series.hpp"

namespace seminum::explain {
namespace {

/// The coefficients of the recurrence whose connection polynomial is 1 - c[0] x - c[1] x^2 - ...
std::vector<Rational> recurrence_of(const CountingRing& field, const poly::Poly& connection,
                                    std::size_t order) {
  std::vector<Rational> coefficients = seminum::poly::slice(connection, 1, order);
  for (Rational& coefficient : coefficients) coefficient = field.neg(coefficient);
  return coefficients;
}

std::string recurrence_text(const std::vector<Rational>& coefficients) {
  std::string sum;
  for (std::size_t lag = 1; lag <= coefficients.size(); ++lag) {
    const Rational& coefficient = coefficients[lag - 1];
    if (coefficient.is_zero()) continue;
    const std::string term = formula("a_(n-{})", {lag});
    extend_sum(sum, coefficient == 1    ? term
                    : coefficient == -1 ? "-" + term
                                        : coefficient.to_string() + " * " + term);
  }
  return formula("a_n = {}", {sum_or_zero(sum)});
}

}  // namespace

Explained<std::vector<Rational>> find_recurrence(const CountingRing& field,
                                                 const std::vector<Rational>& terms) {
  if (!field.characteristic().is_zero()) seminum::poly::require_prime_modulus(field.characteristic());
  require_explainable(terms, field.characteristic());
  poly::FieldSteps steps(field);
  const CountingRing& ring = steps.ring;
  steps.log.table("berlekamp-massey", "The Berlekamp-Massey algorithm",
                  {"n", "term", "predicted", "discrepancy", "order", "connection polynomial"});
  poly::Poly connection(1, 1);
  std::size_t order = 0;
  // The polynomial before the order last grew, the discrepancy that ended it, and how long ago that was.
  poly::Poly spare = connection;
  Rational spare_discrepancy = 1;
  std::size_t age = 1;
  steps.line("start", "C = 1", {}, "begin with the rule that every term is 0");
  for (std::size_t index = 0; index < terms.size(); ++index, ++age) {
    steps.guard.spend(connection, 32);
    const std::vector<Rational> coefficients = recurrence_of(ring, connection, order);
    Rational predicted;
    std::string sum;
    for (std::size_t lag = 1; lag <= order; ++lag) {
      ring.add_product(predicted, coefficients[lag - 1], terms[index - lag]);
      if (steps.log.takes_lines() && !coefficients[lag - 1].is_zero())
        sum += formula(sum.empty() ? "{} * {}" : " + {} * {}", {coefficients[lag - 1], terms[index - lag]});
    }
    const Rational discrepancy = ring.sub(terms[index], predicted);
    const bool grows = !discrepancy.is_zero() && 2 * order <= index;
    const std::size_t old_order = std::exchange(order, grows ? index + 1 - order : order);
    poly::Poly old = connection;
    if (!discrepancy.is_zero()) {
      connection.resize(std::max(connection.size(), age + spare.size()));
      seminum::poly::add_at(ring, connection, age,
                            seminum::poly::scale(ring, spare, ring.divide(discrepancy, spare_discrepancy)),
                            true);
      seminum::poly::trim(ring, connection);
    }
    const bool is_shown = !steps.log.is_full() || steps.log.takes_lines();
    const std::string text = is_shown ? ascending_text(connection) : "";
    steps.log.row({index, terms[index], predicted, discrepancy, order, text});
    steps.line("discrepancy", sum.empty() ? "d_{} = {} - {} = {?}" : "d_{} = {} - ({}) = {?}",
               {index, terms[index], sum_or_zero(sum), discrepancy}, "the term, less what the rule predicts");
    if (discrepancy.is_zero()) continue;
    if (steps.log.takes_lines()) {
      steps.line("correct", "C = {} - {} / {} * {} * {} = {?}",
                 {ascending_text(old), discrepancy, spare_discrepancy, monomial_text(1, age),
                  ascending_text(spare), text},
                 "cancel the miss with an earlier rule that missed");
    }
    if (!grows) continue;
    steps.log.line("lengthen", "L = {} + 1 - {} = {?}", {index, old_order, order},
                   "no shorter rule fits the terms so far");
    spare = std::move(old);
    spare_discrepancy = discrepancy;
    age = 0;
  }
  std::vector<Rational> coefficients = recurrence_of(ring, connection, order);
  steps.log.leave_row();
  steps.line("result", "{}", {recurrence_text(coefficients)}, formula("for every n from {} on", {order}));
  return {std::move(coefficients), steps.finish()};
}

}  // namespace seminum::explain
