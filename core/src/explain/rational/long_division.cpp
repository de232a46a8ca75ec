#include <algorithm>

#include "explain/step_log.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/fractions.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum::explain {

Explained<std::string> to_repeating(const Rational& x) {
  const Integer& divisor = x.denominator();
  require_explainable(x.numerator());
  require_explainable(divisor);
  // The first remainder that can come again is the one after this many places, so no other need be kept.
  const std::size_t preperiod = std::max(valuation(divisor, 2), valuation(divisor, 5));
  const std::size_t most = limits::explained_division_work / divisor.limbs().size();

  StepLog log;
  Integer dividend = abs(x.numerator());
  log.table("long-division", message("Long division of {} by {}", {dividend, divisor}),
            {"place", "dividend", "quotient", "remainder"});
  std::string text = x.sign() < 0 ? "-" : "";
  Integer repeated;
  std::size_t place = 0;
  for (;; ++place) {
    if (place > most)
      fail(ErrorCode::limit_exceeded, "the digits of {} are past the limit of {} for steps", {x, most});
    const Division step = seminum::div_mod(dividend, divisor);
    log.row({place, dividend, step.quotient, step.remainder});
    log.line(place == 0 ? "whole" : "digit", "{} = {?} * {} + {}",
             {dividend, step.quotient, divisor, step.remainder},
             place == 0 ? "the whole part" : "bring down a zero");
    text += step.quotient.to_string();
    if (step.remainder == repeated) break;
    if (place == 0) text += '.';
    if (place == preperiod) {
      repeated = step.remainder;
      text += '(';
    }
    dividend = step.remainder * 10;
  }
  log.count("preperiod", preperiod);
  log.count("period", place - preperiod);
  if (!repeated.is_zero()) text += ')';
  log.leave_row();
  log.line("conclude", "{} = {?}", {x, text},
           repeated.is_zero() ? "the remainder is 0, so the digits end"
                              : message("the remainder {} has come again, so the digits repeat", {repeated}));
  return log.finish(std::move(text));
}

}  // namespace seminum::explain
