#include "seminum/explain/arithmetic.hpp"

#include "explain/integer/integer_log.hpp"
#include "integer/divide/divide.hpp"
#include "integer/power/root.hpp"
#include "integer/schoolbook.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/digits.hpp"

namespace seminum::explain {

std::vector<Integer> explainable_digits(const Integer& n, const Integer& radix) {
  require_explainable(n);
  require_explainable(radix);
  std::vector<Integer> digits = seminum::to_digits(abs(n), radix);
  if (digits.size() > limits::explained_digits) {
    fail(ErrorCode::limit_exceeded, "steps are given for up to {} digits, but {} has {} in radix {}",
         {limits::explained_digits, n, digits.size(), radix});
  }
  return digits;
}

Explained<Division> div_mod(const Integer& a, const Integer& b, const Integer& radix) {
  require_explainable(b);
  // div_mod throws division_by_zero and names the dividend.
  if (b.is_zero()) seminum::div_mod(a, b);
  StepLog log;
  log.count("divisions", 0);
  log.table("long-division", message("Long division by {} in radix {}", {abs(b), radix}),
            {"place", "bring down", "to divide", "quotient digit", "remainder"});
  const Integer divisor = abs(b);
  Integer left;
  const Division magnitudes =
      long_division(explainable_digits(a, radix), divisor, radix, [&](const LongDivisionStep& step) {
        log.count("divisions");
        log.row({step.place, step.digit, step.partial, step.division.quotient, step.division.remainder});
        if (step.partial != step.digit)
          log.line("bring-down", "{} * {} + {} = {?}", {left, radix, step.digit, step.partial},
                   "bring down the next digit");
        log.line("divide", "{} = {?} * {} + {}",
                 {step.partial, step.division.quotient, divisor, step.division.remainder},
                 "the next digit of the quotient");
        left = step.division.remainder;
      });
  Division result = to_euclidean(magnitudes, a, b);
  if (a.is_negative() || b.is_negative()) {
    log.table("signs", "Restore the signs, with a remainder that is not negative",
              {"of", "quotient", "remainder"});
    log.row({"the magnitudes", magnitudes.quotient, magnitudes.remainder});
    log.line("magnitudes", "{} = {?} * {} + {}", {abs(a), magnitudes.quotient, divisor, magnitudes.remainder},
             "without the signs");
    log.row({"the signed numbers", result.quotient, result.remainder});
  }
  log.line("result", "{} = {?} * {} + {}", {a, result.quotient, b, result.remainder},
           "the quotient, and a remainder that is not negative");
  return log.finish(std::move(result));
}

Explained<Integer> iroot(const Integer& n, const Integer& k) {
  require_explainable(n);
  StepLog log;
  log.count("iterations", 0);
  log.table(
      "newton", "Newton's iteration, until the guess stops falling",
      {"guess x", k == 2 ? "q = n / x" : "q = n / x^(k-1)", k == 2 ? "(x + q) / 2" : "((k-1) x + q) / k"});
  const Integer size = abs(n);
  const Integer lower = k - 1;
  Integer root = iroot_newton(n, k, [&](const RootStep& step) {
    log.count("iterations");
    log.row({step.guess, step.quotient, step.next});
    log.line("divide", "floor({}/{}) = {?}",
             {size, formula(k == 2 ? "{}" : "{}^{}", {step.guess, lower}), step.quotient},
             k == 2 ? "divide by the guess" : "divide by a power of the guess");
    log.line("average", "floor(({} + {})/{}) = {?}",
             {formula(k == 2 ? "{}" : "{} * {}", {step.guess, lower}), step.quotient, k, step.next},
             step.next < step.guess ? "the mean is the next guess" : "the guess has stopped falling");
  });
  log.leave_row();
  log.line("result", "{?}^{} <= {} < {}^{}", {abs(root), k, size, abs(root) + 1, k},
           n.is_negative() ? "the root of the magnitude, rounded down; it takes the minus sign"
                           : "the root, rounded down");
  return log.finish(std::move(root));
}

Explained<Integer> isqrt(const Integer& n) {
  return explain::iroot(n, 2);
}

Explained<std::vector<Integer>> to_digits(const Integer& n, const Integer& radix) {
  // These two only check the arguments.
  explainable_digits(n, radix);
  if (n.is_negative()) seminum::to_digits(n, radix);
  StepLog log;
  log.count("divisions", 0);
  log.table("digits", message("Divide by {} until nothing is left", {radix}),
            {"place", "number", "quotient", "digit"});
  std::vector<Integer> digits =
      propagate_carries({&n, n.is_zero() ? 0U : 1U}, radix, [&](const CarryStep& step) {
        const Integer& number = step.place == 0 ? n : step.carry_in;
        log.count("divisions");
        log.row({step.place, number, step.carry_out, step.digit});
        log.line("divide", "{} = {} * {} + {?}", {number, step.carry_out, radix, step.digit},
                 message("the remainder is the digit of place {}", {step.place}));
      });
  log.leave_row();
  log_expansion(log, n, digits, radix);
  return log.finish(std::move(digits));
}

}  // namespace seminum::explain
