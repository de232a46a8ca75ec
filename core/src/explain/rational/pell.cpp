#include <algorithm>

#include "explain/rational/fraction_log.hpp"
#include "rational/continued_fraction/observed.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/fractions.hpp"

namespace seminum::explain {
namespace {

PeriodicContinuedFraction log_surd_period(StepLog& log, const Integer& n, const char* name) {
  require_explainable(n);
  log.table("complete-quotients", message("The complete quotients (sqrt({}) + P)/Q", {n}),
            {"i", "P", "Q", "quotient"});
  std::size_t index = 0;
  Integer offset;
  Integer divisor;
  Integer quotient;
  PeriodicContinuedFraction root = sqrt_continued_fraction_observed(n, name, [&](const SurdStep& step) {
    log.row({index, step.offset, step.divisor, step.quotient});
    if (index == 0) {
      log.line("whole", "a_0 = floor(sqrt({})) = {?}", {n, step.quotient}, "the whole part");
    } else {
      log.line("offset", "P_{} = {} * {} - {} = {?}", {index, quotient, divisor, offset, step.offset},
               "take away the whole part");
      log.line("divisor", "Q_{} = ({} - {}^2)/{} = {?}", {index, n, step.offset, divisor, step.divisor},
               "invert, and clear the root below");
      log.line("quotient", "a_{} = floor((sqrt({}) + {})/{}) = {?}",
               {index, n, step.offset, step.divisor, step.quotient}, "the next whole part");
    }
    ++index;
    offset = step.offset;
    divisor = step.divisor;
    quotient = step.quotient;
  });
  log.count("period", root.period.size());
  log.leave_row();
  if (root.period.empty()) {
    log.line("period", "{} = {}^2", {n, root.integer}, "a square, so its root has no period");
  } else {
    log.line("period", "\"period\" = {?}", {quotient_list(root.period)},
             "Q is 1 again, so the quotients repeat");
  }
  return root;
}

void log_pell_convergents(StepLog& log, const Integer& d, const PeriodicContinuedFraction& root) {
  log.table("convergents", message("x^2 - {} y^2 at each convergent x/y", {d}),
            {"i", "quotient", "x", "y", "value"});
  std::vector<Integer> quotients(std::min(root.period.size(), limits::step_rows));
  if (quotients.size() < root.period.size()) log.truncate();
  for (std::size_t index = 0; index < quotients.size(); ++index)
    quotients[index] = index == 0 ? root.integer : root.period[index - 1];
  ConvergentLines lines;
  std::size_t index = 0;
  for (const Rational& convergent : convergents_of(quotients)) {
    const Integer& x = convergent.numerator();
    const Integer& y = convergent.denominator();
    const Integer value = x * x - d * y * y;
    log.row({index, quotients[index], x, y, value});
    lines.add(log, quotients[index++], convergent);
    log.line("try", "{}^2 - {} * {}^2 = {?}", {x, d, y, value}, "try it in the equation");
  }
  log.leave_row();
}

}  // namespace

Explained<PeriodicContinuedFraction> sqrt_continued_fraction(const Integer& n) {
  StepLog log;
  return log.finish(log_surd_period(log, n, "n"));
}

Explained<std::optional<PellSolution>> solve_pell(const Integer& d) {
  StepLog log;
  const PeriodicContinuedFraction root = log_surd_period(log, d, "d");
  std::optional<PellSolution> solution;
  if (root.period.empty()) {
    log.line("conclude", "x^2 - {} * y^2 = (x - {} * y) * (x + {} * y)", {d, root.integer, root.integer},
             d.is_zero() ? "y drops out, so there is nothing to solve"
                         : "for 1, both factors must be 1, so y is 0");
    return log.finish(solution);
  }
  log_pell_convergents(log, d, root);
  PellSolution negative;
  solution = pell_from_period(d, root, [&](const PellSolution& unit) { negative = unit; });
  if (!negative.y.is_zero()) {
    log.line("square", "({} + {} * sqrt({}))^2 = {?} + {} * sqrt({})",
             {negative.x, negative.y, d, solution->x, solution->y, d},
             "an odd period gives -1, and squaring turns that into 1");
  }
  log.line("conclude", "{}^2 - {} * {}^2 = 1", {solution->x, d, solution->y}, "the least positive solution");
  return log.finish(std::move(solution));
}

}  // namespace seminum::explain
