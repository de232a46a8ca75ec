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
  log.table(message("Long division by {} in radix {}", {abs(b), radix}),
            {"place", "bring down", "to divide", "quotient digit", "remainder"});
  const Division magnitudes =
      long_division(explainable_digits(a, radix), abs(b), radix, [&](const LongDivisionStep& step) {
        log.count("divisions");
        log.row({step.place, step.digit, step.partial, step.division.quotient, step.division.remainder});
      });
  Division result = to_euclidean(magnitudes, a, b);
  if (a.is_negative() || b.is_negative()) {
    log.table("Restore the signs, with a remainder that is not negative", {"of", "quotient", "remainder"});
    log.row({"the magnitudes", magnitudes.quotient, magnitudes.remainder});
    log.row({"the signed numbers", result.quotient, result.remainder});
  }
  return log.finish(std::move(result));
}

Explained<Integer> iroot(const Integer& n, const Integer& k) {
  require_explainable(n);
  StepLog log;
  log.count("iterations", 0);
  log.table(
      "Newton's iteration, until the guess stops falling",
      {"guess x", k == 2 ? "q = n / x" : "q = n / x^(k-1)", k == 2 ? "(x + q) / 2" : "((k-1) x + q) / k"});
  return log.finish(iroot_newton(n, k, [&](const RootStep& step) {
    log.count("iterations");
    log.row({step.guess, step.quotient, step.next});
  }));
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
  log.table(message("Divide by {} until nothing is left", {radix}), {"place", "number", "quotient", "digit"});
  return log.finish(propagate_carries({&n, n.is_zero() ? 0U : 1U}, radix, [&](const CarryStep& step) {
    log.count("divisions");
    log.row({step.place, step.place == 0 ? n : step.carry_in, step.carry_out, step.digit});
  }));
}

}  // namespace seminum::explain
