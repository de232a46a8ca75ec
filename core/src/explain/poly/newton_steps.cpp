#include "explain/poly/newton_steps.hpp"

#include "base/sum_text.hpp"
#include "poly/series/series.hpp"

namespace seminum::explain::poly {
namespace {

/// phi, or its derivative, as a polynomial in y.
std::string equation_in_y(const std::vector<Poly>& phi, const CountingRing& ring, bool is_derivative) {
  const std::size_t lowest = is_derivative ? 1 : 0;
  std::string sum;
  for (std::size_t power = phi.size(); power-- > lowest;) {
    const std::string factor =
        ascending_text(seminum::poly::scale(ring, phi[power], ring.from_integer(is_derivative ? power : 1)));
    const std::string y = formula(power == lowest + 1 ? "y" : "y^{}", {power - lowest});
    // A sum that leads with a minus keeps its signs when it is appended whole.
    extend_sum(sum, power == lowest || factor == "0" ? factor
                    : factor == "1"                  ? y
                    : factor == "-1"                 ? formula("-{}", {y})
                                                     : formula("{} * {}", {factor, y}));
  }
  return sum_or_zero(sum);
}

}  // namespace

InverseSteps::InverseSteps(FieldSteps& steps, const char* title, const Poly& f, std::size_t terms,
                           const char* name)
    : steps_(steps),
      f_(f),
      terms_(terms),
      name_(name),
      table_(steps.log, title, {"correct terms"}, terms, false) {}

void InverseSteps::operator()(std::size_t known, const Poly& series) const {
  table_.row({known}, series);
  if (step_ == 0) {
    steps_.line("start", "{}_0 = 1 / {} = {?}",
                {name_, ascending_text(seminum::poly::slice(f_, 0, 1)), series[0]},
                "invert the constant term");
  } else if (steps_.log.takes_lines()) {
    const std::string last = ascending_text(series_);
    steps_.line("newton", "{}_{} = (2 * {} - {} * {}^2) mod x^{} = {?}",
                {name_, step_, last, ascending_text(seminum::poly::slice(f_, 0, known)), last, known,
                 ascending_text(series)},
                "Newton's step can double the correct terms");
  }
  ++step_;
  series_ = series;
  if (known < terms_) steps_.guard.spend(series, 8 * known);
}

Explained<Poly> inverse_series(const CountingRing& ring, const Poly& f, std::size_t terms) {
  FieldSteps steps(ring);
  // In the ring given, so that a constant term that is no unit gives the error of poly::inverse_series.
  steps.ring = ring;
  const Poly given = steps.take(f);
  const InverseSteps observer(steps, "Newton's iteration: g becomes g + g (1 - f g)", given, terms, "g");
  const Poly inverse = seminum::poly::inverse_newton(steps.ring, given, terms, observer);
  steps.log.leave_row();
  steps.line("result", "1 / {} = {} + ...", {ascending_text(given), ascending_text(inverse)},
             formula("the first {} terms", {terms}));
  return steps.finish(inverse);
}

Explained<Poly> series_root(const CountingRing& ring, const std::vector<Poly>& phi, const Rational& start,
                            std::size_t terms) {
  FieldSteps steps(ring);
  require_explainable_terms(phi.size());
  for (const Poly& f : phi) require_explainable(f, ring.characteristic());
  require_explainable(Poly(phi.size(), start), ring.characteristic());
  const PowerTable table(steps.log, "Newton's iteration: y becomes y - phi(y) / phi'(y)", {"correct terms"},
                         terms, false);
  const CountingRing uncounted = steps.ring;
  steps.line("equation", "phi(y) = {}", {equation_in_y(phi, uncounted, false)}, "y is to make this 0");
  steps.line("equation", "phi'(y) = {?}", {equation_in_y(phi, uncounted, true)}, "its derivative in y");
  std::size_t step = 0;
  std::size_t correct = 0;
  std::string last;
  std::string correction;
  const auto log_root = [&](std::size_t known, const Poly& series) {
    table.row({known}, seminum::poly::slice(series, 0, known));
    const std::string text = steps.log.takes_lines() ? ascending_text(series) : "";
    if (step == 0) {
      steps.line("start", "y_0 = {}", {text}, "a simple root at x = 0");
    } else {
      steps.line("newton", "y_{} = ({} - {}) mod x^{} = {?}", {step, last, correction, known, text},
                 "Newton's step can double the correct terms");
    }
    ++step;
    correct = known;
    last = text;
    if (known < terms) steps.guard.spend(series, 8 * known * phi.size());
  };
  const auto log_residual = [&](std::size_t next, const Poly& value, const Poly& slope) {
    if (!steps.log.takes_lines()) return;
    const std::string value_text = ascending_text(value);
    const std::string slope_text = ascending_text(slope);
    steps.line("value", "phi(y_{}) mod x^{} = {?}", {step - 1, next, value_text},
               "how far it is from a root");
    steps.line("slope", "phi'(y_{}) mod x^{} = {?}", {step - 1, correct, slope_text},
               "the slope needs only the terms that are known");
    correction = formula("{} / {}", {value_text, slope_text});
  };
  const Poly root = seminum::poly::series_root_newton(steps.ring, phi, start, terms, log_root, log_residual);
  steps.log.leave_row();
  steps.line("result", "y = {} + ...", {ascending_text(root)}, formula("the first {} terms", {terms}));
  return steps.finish(root);
}

}  // namespace seminum::explain::poly
