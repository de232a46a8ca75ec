#include "poly/series/functions.hpp"

#include <utility>

#include "explain/poly/poly_field.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/series.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::explain::poly {
namespace {

using seminum::poly::Series;
using seminum::poly::SeriesCall;
using seminum::poly::SeriesFunction;
using seminum::poly::SeriesStep;

/// The terms below x^end of f x^shift.
Poly series_terms(const Series& f, std::size_t end, std::size_t shift = 0) {
  Poly terms(end);
  for (std::size_t power = shift; power < end; ++power) terms[power] = f.coefficient(power - shift);
  return terms;
}

/// Turns the reports of the series algorithms into rows and lines. Each iteration gets a table of its own.
class SeriesSteps {
 public:
  SeriesSteps(FieldSteps& steps, const SeriesCall& call) : steps_(steps), call_(call) {}

  void log(const SeriesStep& step) {
    using Kind = SeriesStep::Kind;
    terms_ = step.terms;
    switch (step.kind) {
      case Kind::inverse:
        return log_inverse(step);
      case Kind::exponential:
        return log_exponential(step);
      case Kind::reversion:
        return log_reversion(step);
      case Kind::logarithm:
        return log_logarithm(step);
      case Kind::product:
        return log_product(step);
      case Kind::horner:
        // A reversion shows each composition in one line.
        if (call_.function != SeriesFunction::revert) log_horner(step);
        return;
      case Kind::period:
        return log_period(step);
      case Kind::scaling:
        return log_multiple(step, "scale", "make the constant term 1; its power is put back at the end");
      case Kind::multiple:
        return log_multiple(step, "multiple", "the logarithm of the power");
    }
  }

 private:
  [[nodiscard]] std::string text(const Series& f, std::size_t shift = 0) const {
    return steps_.log.takes_lines() ? ascending_text(series_terms(f, terms_, shift)) : std::string();
  }

  void begin_table(const char* id, const char* title, const char* column) {
    table_.emplace(steps_.log, id, title, std::initializer_list<const char*>{column}, call_.terms, false);
  }

  /// Adds the row of a step of Newton's iteration. True for the start, whose `first` is the argument.
  bool begin_newton_step(const SeriesStep& step, const char* id, const char* title, std::size_t start_terms) {
    const bool starts = step.terms == start_terms;
    if (starts) {
      begin_table(id, title, "correct terms");
      argument_ = step.first;
    }
    index_ = starts ? 0 : index_ + 1;
    known_ = std::exchange(reached_, step.terms);
    steps_.log.count("newtonSteps", starts ? 0 : 1);
    table_->row({step.terms}, series_terms(step.result, step.terms));
    return starts;
  }

  void log_inverse(const SeriesStep& step) {
    if (begin_newton_step(step, "inverse", "Newton's iteration for the inverse: g becomes g - g (f g - 1)",
                          1)) {
      steps_.line("inverse-start", "g_0 = 1 / {} = {?}", {text(argument_), text(step.result)},
                  "to invert the series, begin with its constant term");
    } else {
      steps_.line("inverse", "g_{} = (2 * {} - {} * {}^2) mod x^{} = {?}",
                  {index_, text(step.first), text(argument_), text(step.first), terms_, text(step.result)},
                  "Newton's step for the inverse");
    }
    inverse_ = step.result;
  }

  void log_exponential(const SeriesStep& step) {
    if (begin_newton_step(step, "exponential", "Newton's iteration: y becomes y (1 + f - log y)", 1))
      return steps_.line("start", "y_0 = {?}", {1}, "the exponential at x = 0");
    const std::string gap = text(step.second, known_);
    steps_.line("gap", "{} - log({}) = {?} + ...", {text(argument_), text(step.first), gap},
                "how far its logarithm is from the exponent");
    steps_.line(
        "newton", "y_{} = ({} * {}) mod x^{} = {?}",
        {index_, text(step.first),
         text(call_.ring.add(call_.ring.monomial(1), call_.ring.slice(step.second, 0, terms_, known_))),
         terms_, text(step.result)},
        "multiply by 1 plus that gap");
  }

  void log_reversion(const SeriesStep& step) {
    if (begin_newton_step(step, "reversion", "Newton's iteration: y becomes y - (f(y) - x) y'", 2)) {
      return steps_.line("start", "y_0 = x / {} = {?}", {argument_.coefficient(1), text(step.result)},
                         "undo the linear term");
    }
    steps_.line("compose", "f({}) mod x^{} = {?}", {text(step.first), terms_, text(step.second)},
                "this would be x if y were right");
    steps_.line("newton", "y_{} = ({} - {} * {}) mod x^{} = {?}",
                {index_, text(step.first), text(call_.ring.slice(step.second, 2, terms_, 2)),
                 text(call_.ring.derivative(step.first)), terms_, text(step.result)},
                "subtract the excess over x, times the derivative of y");
  }

  void log_logarithm(const SeriesStep& step) {
    steps_.log.leave_row();
    if (terms_ > 1) {
      const std::string slope = text(call_.ring.derivative(step.first));
      steps_.line("quotient", "({} * {}) mod x^{} = {?}",
                  {slope, text(inverse_), terms_ - 1, text(step.second)},
                  "the derivative times the inverse is the derivative of the logarithm");
    }
    for (std::size_t power = 1; power < step.result.size(); ++power) {
      const Rational term = step.second.coefficient(power - 1);
      if (term.is_zero()) continue;
      steps_.line(
          "integrate", "{} * x / {} = {?}",
          {monomial_text(term, power - 1), power, monomial_text(step.result.coefficient(power), power)},
          "integrate a term");
    }
    if (call_.function == SeriesFunction::pow) {
      steps_.line("logarithm", "log({}) = {} + ...", {text(step.first), text(step.result)},
                  "a power is the exponential of a multiple of this");
    }
  }

  void log_period(const SeriesStep& step) {
    steps_.line("period", "{}^{} mod x^{} = 1", {text(step.first), step.number, terms_},
                "there is no logarithm here, but the powers repeat");
    steps_.log.line("reduce", "{} mod {} = {?}",
                    {call_.exponent, step.number, mod_rational(call_.exponent, step.number.numerator())},
                    "so the exponent counts only modulo that period");
  }

  void log_multiple(const SeriesStep& step, const char* kind, const char* note) {
    steps_.log.leave_row();
    steps_.line(kind, "{} * {} = {?}", {text(step.second), text(step.first), text(step.result)}, note);
  }

  void log_product(const SeriesStep& step) {
    const bool squares = &step.first == &step.second;
    if (exponent_.is_zero()) {
      begin_table("squaring", "The binary method, cut off at every step", "exponent");
      exponent_ = 1;
      table_->row({exponent_}, series_terms(step.first, terms_));
    }
    exponent_ += squares ? exponent_ : 1;
    steps_.log.count("products");
    if (!steps_.log.is_full()) table_->row({exponent_}, series_terms(step.result, terms_));
    if (squares) {
      steps_.line("square", "{}^2 mod x^{} = {?}", {text(step.first), terms_, text(step.result)},
                  "a square doubles the exponent");
    } else {
      steps_.line("multiply", "({} * {}) mod x^{} = {?}",
                  {text(step.first), text(step.second), terms_, text(step.result)},
                  "a 1 in the exponent adds a factor");
    }
  }

  void log_horner(const SeriesStep& step) {
    if (!std::exchange(has_horner_table_, true))
      begin_table("horner", "Horner's rule, cut off at every step", "coefficient");
    steps_.log.count("products");
    if (!steps_.log.is_full()) table_->row({step.number}, series_terms(step.result, terms_));
    steps_.line("horner", "({} * {} + {}) mod x^{} = {?}",
                {text(step.first), text(step.second), step.number, terms_, text(step.result)},
                "multiply by the inner series, and add the next coefficient");
  }

  FieldSteps& steps_;
  const SeriesCall& call_;
  std::optional<PowerTable> table_;
  /// The precision of the latest step.
  std::size_t terms_ = 0;
  /// Of Newton's iteration: its argument, its steps so far, and its precision before and after the latest.
  Series argument_;
  std::size_t index_ = 0;
  std::size_t known_ = 0;
  std::size_t reached_ = 0;
  Series inverse_;
  Integer exponent_;
  bool has_horner_table_ = false;
};

std::string series_subject(SeriesFunction function, const Poly& f, const Rational& exponent) {
  if (function == SeriesFunction::compose) return "f(g(x))";
  if (function == SeriesFunction::revert) return "y";
  if (function == SeriesFunction::pow) return formula("{}^{}", {ascending_text(f), exponent});
  return formula(function == SeriesFunction::exp ? "exp({})" : "log({})", {ascending_text(f)});
}

Explained<Poly> explain_series(const CountingRing& ring, SeriesFunction function, const Poly& f,
                               std::size_t terms, const Poly& g = {}, const Rational& exponent = {}) {
  if (terms > limits::explained_series_terms) {
    fail(ErrorCode::limit_exceeded, "steps are given for up to {} terms of a series, but there are {}",
         {limits::explained_series_terms, terms});
  }
  FieldSteps steps(ring);
  require_explainable({&exponent, 1});
  SeriesCall call(function, ring.characteristic(), ring.is_integers(), terms);
  call.take(steps.take(f), steps.take(g));
  call.exponent = exponent;
  // A run without steps refuses what the function refuses, and shows the size of the terms.
  const Series found = call.run();
  const Poly result = series_terms(found, found.size());
  require_explainable(result, ring.characteristic());

  const std::size_t order = call.f.order(0, terms);
  if (function == SeriesFunction::pow && order > 0 && order < terms) {
    steps.line("shift", "{} = {} * {?}",
               {ascending_text(f), monomial_text(1, order), ascending_text(std::span(f).subspan(order))},
               "a power of x only shifts the result");
  }
  SeriesSteps observed(steps, call);
  const auto observer = [&](const SeriesStep& step) { observed.log(step); };
  call.ring = seminum::poly::SeriesRing(ring.characteristic(), observer);
  if (function == SeriesFunction::compose && terms > 0) {
    seminum::poly::series_compose_horner(call.ring, call.f, call.g, terms);
  } else {
    (void)call.first_terms(terms);
  }
  log_coefficients(steps.log, "The series", result);
  steps.log.leave_row();
  steps.line("result", "{} = {} + ...", {series_subject(function, f, exponent), ascending_text(result)},
             formula("the terms below x^{}", {terms}));
  return {result, steps.log.finish(0).steps};
}

}  // namespace

Explained<Poly> exp_series(const CountingRing& ring, const Poly& f, std::size_t terms) {
  return explain_series(ring, SeriesFunction::exp, f, terms);
}

Explained<Poly> log_series(const CountingRing& ring, const Poly& f, std::size_t terms) {
  return explain_series(ring, SeriesFunction::log, f, terms);
}

Explained<Poly> pow_series(const CountingRing& ring, const Poly& f, const Rational& exponent,
                           std::size_t terms) {
  return explain_series(ring, SeriesFunction::pow, f, terms, {}, exponent);
}

Explained<Poly> compose_series(const CountingRing& ring, const Poly& f, const Poly& g, std::size_t terms) {
  return explain_series(ring, SeriesFunction::compose, f, terms, g);
}

Explained<Poly> revert_series(const CountingRing& ring, const Poly& f, std::size_t terms) {
  return explain_series(ring, SeriesFunction::revert, f, terms);
}

}  // namespace seminum::explain::poly
