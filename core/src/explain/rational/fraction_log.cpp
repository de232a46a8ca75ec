#include "explain/rational/fraction_log.hpp"

#include <algorithm>
#include <utility>

namespace seminum::explain {

void ConvergentLines::add(StepLog& log, const Integer& quotient, const Rational& convergent) {
  if (index_ == 0) {
    log.line("convergent", "c_0 = {?}", {convergent}, "the first convergent is the whole part");
  } else if (log.takes_lines()) {
    log.line("convergent", "c_{} = {} = {?}", {index_, next(quotient), convergent},
             "the quotient times the last, plus the one before");
  }
  ++index_;
  numerators_[1] = std::exchange(numerators_[0], convergent.numerator());
  denominators_[1] = std::exchange(denominators_[0], convergent.denominator());
}

std::string ConvergentLines::next(const Integer& quotient) const {
  return formula("({} * {} + {})/({} * {} + {})",
                 {quotient, numerators_[0], numerators_[1], quotient, denominators_[0], denominators_[1]});
}

std::string quotient_list(std::span<const Integer> quotients) {
  constexpr std::size_t most = 24;
  std::string text = "[";
  for (const Integer& quotient : quotients.first(std::min(quotients.size() - 1, most)))
    text += formula("{}, ", {quotient});
  return text + formula(quotients.size() > most + 1 ? "..., {}]" : "{}]", {quotients.back()});
}

}  // namespace seminum::explain
