#include "poly/arithmetic/divide.hpp"
#include "explain/poly/poly_field.hpp"

namespace seminum::explain::poly {
namespace {

/// Logs the series at each precision, and looks ahead at the cost of the next.
class NewtonTable {
 public:
  NewtonTable(FieldSteps& steps, const char* title, std::size_t terms, std::size_t products)
      : steps_(steps),
        terms_(terms),
        products_(products),
        table_(steps.log, title, {"correct terms"}, terms, false) {}

  void operator()(std::size_t known, const Poly& series) const {
    table_.row({known}, seminum::poly::slice(series, 0, known));
    if (known < terms_) steps_.guard.spend(series, 4 * known * products_);
  }

 private:
  FieldSteps& steps_;
  std::size_t terms_;
  std::size_t products_;
  PowerTable table_;
};

Poly log_long_division(FieldSteps& steps, Poly& f, const Poly& g) {
  const PowerTable table(steps.log, "Long division", {"step", "quotient term"}, f.size(), true);
  table.row({"dividend", ""}, f);
  const CountingRing uncounted = steps.ring;
  return seminum::poly::divide_classical(
      steps.ring, f, g, [&](std::size_t power, const Rational& coefficient) {
        steps.guard.spend({&coefficient, 1}, 2 * g.size());
        if (steps.log.is_full()) return;
        Poly term(power + 1);
        term[power] = coefficient;
        table.row({"subtract", poly_text(term)}, seminum::poly::scale(uncounted, g, coefficient), power);
        table.row({"left", ""}, f);
      });
}

Poly log_division_by_reversal(FieldSteps& steps, Poly& f, const Poly& g) {
  if (f.size() < g.size()) return {};
  const std::size_t terms = f.size() - g.size() + 1;
  const Poly reversed_f = seminum::poly::reversed(f, f.size(), terms);
  const NewtonTable inverses(steps, "Newton's iteration for the inverse of the reversed divisor", terms, 2);
  Poly inverse;
  const seminum::poly::NewtonDivisor<CountingRing> divisor(steps.ring, g, terms,
                                                           [&](std::size_t known, const Poly& series) {
                                                             inverses(known, series);
                                                             inverse = series;
                                                           });
  steps.guard.spend(inverse, terms + g.size());
  Poly quotient = divisor.divide(f);
  const PowerTable table(steps.log, "Their product is the reversed quotient", {"series"}, terms, false);
  table.row({"reversed dividend"}, reversed_f);
  table.row({"inverse of the reversed divisor"}, inverse);
  table.row({"reversed quotient"}, seminum::poly::reversed(quotient, terms, terms));
  return quotient;
}

}  // namespace

Explained<seminum::poly::Division<Rational>> div_rem(const CountingRing& ring, Poly f, Poly g,
                                                     seminum::poly::DivAlgorithm algorithm) {
  FieldSteps steps(ring);
  f = steps.take(f);
  g = steps.take(g);
  seminum::poly::require_divisor(ring, g);
  Poly quotient = (algorithm == seminum::poly::DivAlgorithm::newton ? log_division_by_reversal
                                                                    : log_long_division)(steps, f, g);
  for (const Rational& term : quotient) {
    if (ring.is_integers() && !term.is_integer())
      seminum::poly::refuse_fractional_quotient(g.back().numerator());
  }
  steps.log.table("The result", {"quotient", "remainder"});
  steps.log.row({poly_text(quotient), poly_text(f)});
  return {{std::move(quotient), std::move(f)}, steps.finish()};
}

Explained<Poly> inverse_series(const CountingRing& ring, const Poly& f, std::size_t terms) {
  FieldSteps steps(ring);
  // In the ring given, so that a constant term that is no unit gives the error of poly::inverse_series.
  steps.ring = ring;
  const NewtonTable table(steps, "Newton's iteration: g becomes g + g (1 - f g)", terms, 2);
  return steps.finish(seminum::poly::inverse_newton(steps.ring, steps.take(f), terms, table));
}

Explained<Poly> series_root(const CountingRing& ring, const std::vector<Poly>& phi, const Rational& start,
                            std::size_t terms) {
  FieldSteps steps(ring);
  require_explainable_terms(phi.size());
  for (const Poly& f : phi) require_explainable(f, ring.characteristic());
  require_explainable(Poly(phi.size(), start), ring.characteristic());
  const NewtonTable table(steps, "Newton's iteration: y becomes y - phi(y) / phi'(y)", terms, 2 * phi.size());
  return steps.finish(seminum::poly::series_root_newton(steps.ring, phi, start, terms, table));
}

}  // namespace seminum::explain::poly
