#include "seminum/explain/euclid.hpp"

#include "explain/integer/integer_log.hpp"
#include "integer/gcd/euclid.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::explain {
namespace {

Bezout count_euclid(StepLog& log, const Integer& a, const Integer& b, Observer<EuclidStep> observer) {
  require_explainable(a);
  require_explainable(b);
  log.count("divisions", 0);
  // With the smaller number first, one division only swaps the two.
  const bool swaps = compare_magnitudes(a, b) < 0;
  log.count("worstCaseDivisions", swaps ? worst_case_divisions(a) + 1 : worst_case_divisions(b));
  return xgcd_euclid(a, b, [&](const EuclidStep& step) {
    log.count("divisions");
    observer(step);
  });
}

}  // namespace

Bezout log_extended_euclid(StepLog& log, const Integer& a, const Integer& b) {
  log.table(message("Extended Euclid: each remainder is {} x + {} y", {abs(a), abs(b)}),
            {"i", "quotient", "remainder", "x", "y"});
  log.row({0, "", abs(a), Integer(1), Integer(0)});
  log.row({1, "", abs(b), Integer(0), Integer(1)});
  std::size_t index = 1;
  return count_euclid(log, a, b, [&](const EuclidStep& step) {
    log.row({++index, step.quotient, step.remainder, step.x, step.y});
  });
}

Explained<Integer> gcd(std::span<const Integer> values) {
  StepLog log;
  log.count("divisions", 0);
  Integer divisor = values.empty() ? 0 : abs(values[0]);
  for (std::size_t index = 1; index < values.size(); ++index) {
    const bool is_shown = index <= limits::step_rows;
    if (is_shown)
      log.table("euclid", message("Euclid's algorithm on {} and {}", {divisor, abs(values[index])}),
                {"dividend", "divisor", "quotient", "remainder"});
    if (!is_shown) log.truncate();
    divisor = count_euclid(log, divisor, values[index], [&](const EuclidStep& step) {
                if (!is_shown) return;
                log.row({step.dividend, step.divisor, step.quotient, step.remainder});
                log.line("divide", "{} = {} * {} + {?}",
                         {step.dividend, step.quotient, step.divisor, step.remainder},
                         "divide, and keep the remainder");
              }).g;
  }
  return log.finish(std::move(divisor));
}

Explained<Bezout> xgcd(const Integer& a, const Integer& b) {
  StepLog log;
  return log.finish(log_extended_euclid(log, a, b));
}

Explained<Integer> mod_inverse(const Integer& a, const Integer& modulus) {
  StepLog log;
  const Bezout bezout = log_extended_euclid(log, modulus, mod(a, modulus));
  // Without an inverse, mod_inverse throws not_invertible and names the gcd.
  return log.finish(bezout.g == 1 ? mod(bezout.y, modulus) : seminum::mod_inverse(a, modulus));
}

}  // namespace seminum::explain
