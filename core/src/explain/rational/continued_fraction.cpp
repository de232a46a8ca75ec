#include "explain/rational/fraction_log.hpp"
#include "integer/gcd/euclid.hpp"
#include "rational/continued_fraction/observed.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/fractions.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::explain {
namespace {

void log_partial_quotient(StepLog& log, const Integer& dividend, const Integer& divisor,
                          const Integer& quotient, const Integer& remainder) {
  log.count("divisions");
  log.line("divide", "{} = {?} * {} + {}", {dividend, quotient, divisor, remainder},
           "divide, and keep the quotient");
}

/// Logs the search for the best approximation, and collects the convergents that it meets.
Rational log_approximation(StepLog& log, const Rational& x, const Integer& bound,
                           std::vector<Rational>& met) {
  require_explainable(x.numerator());
  if (x.denominator().bit_length() > limits::explained_convergent_bits) {
    fail(ErrorCode::limit_exceeded, "a denominator of {} bits is past the limit of {} for steps",
         {x.denominator().bit_length(), limits::explained_convergent_bits});
  }
  log.table("convergents", message("The convergents of {}", {x}),
            {"i", "quotient", "remainder", "numerator", "denominator", "error"});
  ConvergentLines lines;
  const auto on_convergent = [&](const ConvergentStep& step) {
    const Integer& denominator = step.convergent.denominator();
    log.row({met.size(), step.quotient, step.remainder, step.convergent.numerator(), denominator,
             log.is_full() ? x : x - step.convergent});
    log_partial_quotient(log, step.dividend, step.divisor, step.quotient, step.remainder);
    if (denominator <= bound) {
      lines.add(log, step.quotient, step.convergent);
      met.push_back(step.convergent);
    } else {
      log.line("stop", "{} * {} + {} = {?} > {}",
               {step.quotient, lines.denominator(0), lines.denominator(1), denominator, bound},
               "the next denominator is past the bound");
    }
  };
  const auto on_semiconvergent = [&](const Integer& quotient, const Rational& other) {
    log.table("candidates", "The nearest fraction on each side", {"fraction", "distance"});
    log.line("lower", "t = floor(({} - {})/{}) = {?}",
             {bound, lines.denominator(1), lines.denominator(0), quotient},
             "the largest quotient that keeps within the bound");
    log.line("lower", "{} = {?}", {lines.next(quotient), other}, "the nearest fraction on the other side");
    for (const Rational& candidate : {met.back(), other}) {
      const Rational distance = abs(x - candidate);
      log.row({candidate, distance});
      log.line("distance", "abs({} - {}) = {?}", {x, candidate, distance}, "how far off it is");
    }
  };
  Rational best = best_approximation_observed(x, bound, {on_convergent, on_semiconvergent});
  log.leave_row();
  return best;
}

}  // namespace

Explained<std::vector<Integer>> continued_fraction(const Rational& x) {
  require_explainable(x.numerator());
  require_explainable(x.denominator());
  StepLog log;
  log.table("divisions", message("Euclid's algorithm on {}", {x}),
            {"dividend", "divisor", "quotient", "remainder"});
  std::vector<Integer> quotients;
  const auto on_division = [&](const EuclidStep& step) {
    log.row({step.dividend, step.divisor, step.quotient, step.remainder});
    log_partial_quotient(log, step.dividend, step.divisor, step.quotient, step.remainder);
    quotients.push_back(step.quotient);
  };
  const Division whole = seminum::div_mod(x.numerator(), x.denominator());
  on_division({x.numerator(), x.denominator(), whole.quotient, whole.remainder, 1, 0});
  xgcd_euclid(x.denominator(), whole.remainder, on_division);

  log.leave_row();
  constexpr std::size_t most_nested = 8;
  if (quotients.size() > most_nested) {
    log.line("conclude", "\"quotients\" = {?}", {quotient_list(quotients)}, "the remainder is 0");
  } else {
    std::string nested = quotients.back().to_string();
    for (std::size_t index = quotients.size() - 1; index-- > 0;)
      nested = formula("{} + 1/{}", {quotients[index], nested});
    log.line("conclude", "{} = {?}", {x, nested}, "the quotients, one under another");
  }
  return log.finish(std::move(quotients));
}

Explained<std::vector<Rational>> convergents(const Rational& x) {
  StepLog log;
  std::vector<Rational> met;
  log_approximation(log, x, x.denominator(), met);
  log.line("conclude", "c_{} = {}", {met.size() - 1, x}, "the last convergent is the number itself");
  return log.finish(std::move(met));
}

Explained<Rational> best_approximation(const Rational& x, const Integer& max_denominator) {
  require_explainable(max_denominator);
  StepLog log;
  std::vector<Rational> met;
  Rational best = log_approximation(log, x, max_denominator, met);
  log.line("conclude", "\"nearest\" = {?}", {best},
           best == x ? "the number itself is within the bound"
                     : "the nearer of the two; at a tie, the smaller denominator, then the smaller");
  return log.finish(std::move(best));
}

}  // namespace seminum::explain
