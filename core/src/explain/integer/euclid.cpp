#include "seminum/explain/euclid.hpp"

#include "explain/integer/integer_log.hpp"
#include "integer/gcd/euclid.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::explain {
namespace {

void count_euclid(StepLog& log, const Integer& a, const Integer& b) {
  require_explainable(a);
  require_explainable(b);
  log.count("divisions", 0);
  // With the smaller number first, one division only swaps the two.
  const bool swaps = compare_magnitudes(a, b) < 0;
  log.count("worstCaseDivisions", swaps ? worst_case_divisions(a) + 1 : worst_case_divisions(b));
}

/// The observer makes the row that each division's line belongs to.
Bezout log_divisions(StepLog& log, const Integer& a, const Integer& b, Observer<EuclidStep> observer) {
  Bezout bezout = xgcd_euclid(a, b, [&](const EuclidStep& step) {
    observer(step);
    log.line("divide", "{} = {} * {} + {?}", {step.dividend, step.quotient, step.divisor, step.remainder},
             step.quotient.is_zero() ? "the smaller comes first, so this only swaps the two"
                                     : "divide, and keep the remainder");
  });
  log.line("gcd", "gcd({}, {}) = {?}", {a, b, bezout.g},
           a.is_zero() || b.is_zero() ? "every number divides 0" : "the last remainder that is not 0");
  return bezout;
}

/// From the last remainder that is not 0 up to the first division. Each remainder is replaced by what its
/// division makes of it, and g stays the difference of multiples of two neighbouring remainders.
void log_back_substitution(StepLog& log, std::span<const Integer> quotients, const Integer& g,
                           std::optional<std::size_t> table) {
  if (quotients.size() < 2) return;
  Integer remainder = g;
  Integer divisor = g * quotients.back();
  Integer of_remainder = 1;
  Integer of_divisor;
  bool is_remainder_added = true;
  for (std::size_t index = quotients.size() - 1; index-- > 0 && !quotients[index].is_zero();) {
    const Integer& quotient = quotients[index];
    Integer dividend = quotient * divisor + remainder;
    Integer collected = of_divisor + of_remainder * quotient;
    if (table) log.enter_row(*table, index + 2);
    const char* note = "put in the remainder of the division before, and collect";
    if (of_divisor.is_zero()) {
      log.line("solve", "{} = {} - {?} * {}", {g, dividend, quotient, divisor},
               "solve the division that left the gcd for its remainder");
    } else if (is_remainder_added) {
      log.line("substitute", "{} = {} * ({} - {} * {}) - {} * {} = {} * {} - {?} * {}",
               {g, of_remainder, dividend, quotient, divisor, of_divisor, divisor, of_remainder, dividend,
                collected, divisor},
               note);
    } else {
      log.line("substitute", "{} = {} * {} - {} * ({} - {} * {}) = {?} * {} - {} * {}",
               {g, of_divisor, divisor, of_remainder, dividend, quotient, divisor, collected, divisor,
                of_remainder, dividend},
               note);
    }
    remainder = std::exchange(divisor, std::move(dividend));
    of_divisor = std::exchange(of_remainder, std::move(collected));
    is_remainder_added = !is_remainder_added;
  }
}

Bezout log_bezout(StepLog& log, const Integer& a, const Integer& b, std::optional<std::size_t> table) {
  std::vector<Integer> quotients;
  std::size_t row = 1;
  Bezout bezout = log_divisions(log, a, b, [&](const EuclidStep& step) {
    if (log.takes_lines()) quotients.push_back(step.quotient);
    if (!table) return;
    log.count("divisions");
    log.row({++row, step.quotient, step.remainder, step.x, step.y});
  });
  if (log.takes_lines()) log_back_substitution(log, quotients, bezout.g, table);
  if (table) log.leave_row();
  log.line("bezout", "{} * {} + {} * {?} = {}", {a, bezout.x, b, bezout.y, bezout.g}, "Bezout's identity");
  return bezout;
}

/// Takes in the values one at a time, since gcd(a, b, c) = gcd(gcd(a, b), c), and the same for the lcm.
Explained<Integer> fold_by_euclid(std::span<const Integer> values, bool is_lcm) {
  StepLog log;
  log.count("divisions", 0);
  Integer folded = values.empty() ? static_cast<int>(is_lcm) : values[0];
  // A lone value may be of any size. Past this one, its line is not taken.
  std::string listed = folded.bit_length() / 8 <= limits::step_line_bytes ? folded.to_string() : "";
  for (std::size_t index = 1; index < values.size(); ++index) {
    const Integer& next = values[index];
    count_euclid(log, folded, next);
    const bool is_shown = index <= limits::step_rows;
    if (is_shown)
      log.table("euclid", message("Euclid's algorithm on {} and {}", {abs(folded), abs(next)}),
                {"dividend", "divisor", "quotient", "remainder"});
    if (!is_shown) log.truncate();
    Integer found = log_divisions(log, folded, next, [&](const EuclidStep& step) {
                      log.count("divisions");
                      if (is_shown) log.row({step.dividend, step.divisor, step.quotient, step.remainder});
                    }).g;
    if (is_lcm) {
      Integer multiple = seminum::lcm(folded, next);
      if (found.is_zero()) {
        log.line("lcm", "lcm(0, 0) = {?}", {multiple}, "0 has no other multiple");
      } else {
        log.line("lcm", "lcm({}, {}) = {}/{} * {} = {?}",
                 {folded, next, abs(folded), found, abs(next), multiple},
                 "dividing by the gcd first keeps the numbers small");
      }
      found = std::move(multiple);
    }
    folded = std::move(found);
    if (log.takes_lines()) append_term(listed, ", ", next.to_string());
  }
  folded = abs(folded);
  log.leave_row();
  const char* name = is_lcm ? "lcm" : "gcd";
  if (values.size() < 2) {
    log.line("result", "{} = {?}", {formula(is_lcm ? "lcm({}, 1)" : "gcd({}, 0)", {listed}), folded},
             "there is no second number");
  } else if (values.size() > 2) {
    log.line("result", "{} = {?}", {name + formula("({})", {listed}), folded},
             "each number was joined with the result of those before it");
  }
  return log.finish(std::move(folded));
}

}  // namespace

Bezout log_extended_euclid(StepLog& log, const Integer& a, const Integer& b) {
  count_euclid(log, a, b);
  const std::size_t table = log.table(
      "extended-euclid", message("Extended Euclid: each remainder is {} x + {} y", {abs(a), abs(b)}),
      {"i", "quotient", "remainder", "x", "y"});
  log.row({0, "", abs(a), Integer(1), Integer(0)});
  log.row({1, "", abs(b), Integer(0), Integer(1)});
  return log_bezout(log, a, b, table);
}

Bezout log_bezout_lines(StepLog& log, const Integer& a, const Integer& b) {
  return log_bezout(log, a, b, std::nullopt);
}

Integer log_residue(StepLog& log, const Integer& a, const Integer& modulus) {
  Integer residue = mod(a, modulus);
  if (residue != a)
    log.line("reduce", "{} = {?} (mod {})", {a, residue, modulus}, "only the remainder counts");
  return residue;
}

Explained<Integer> gcd(std::span<const Integer> values) {
  return fold_by_euclid(values, false);
}

Explained<Integer> lcm(std::span<const Integer> values) {
  return fold_by_euclid(values, true);
}

Explained<Bezout> xgcd(const Integer& a, const Integer& b) {
  StepLog log;
  return log.finish(log_extended_euclid(log, a, b));
}

Explained<Integer> mod_inverse(const Integer& a, const Integer& modulus) {
  StepLog log;
  const Integer residue = log_residue(log, a, modulus);
  const Bezout bezout = log_extended_euclid(log, modulus, residue);
  // Without an inverse, mod_inverse throws not_invertible and names the gcd.
  Integer inverse = bezout.g == 1 ? mod(bezout.y, modulus) : seminum::mod_inverse(a, modulus);
  log.line("drop", "{} * {} = {?} (mod {})", {residue, bezout.y, 1, modulus},
           "the multiple of the modulus drops out");
  log.line("inverse", "{}^-1 = {?} (mod {})", {a, inverse, modulus},
           "the least such factor that is not negative");
  return log.finish(std::move(inverse));
}

}  // namespace seminum::explain
