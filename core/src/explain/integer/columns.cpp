#include <algorithm>

#include "explain/integer/integer_log.hpp"
#include "seminum/explain/arithmetic.hpp"
#include "seminum/integer/digits.hpp"

namespace seminum::explain {
namespace {

/// a + b or a - b, as the sum or the difference of the magnitudes. A borrow is a carry of -1.
Explained<Integer> log_columns(const Integer& a, const Integer& b, bool subtracts, const Integer& radix) {
  const bool is_b_negative = b.is_negative() != subtracts;
  const bool differ = a.is_negative() != is_b_negative;
  const bool swaps = differ && compare_magnitudes(a, b) < 0;
  const bool is_negative = swaps ? is_b_negative : a.is_negative();
  const Integer upper = abs(swaps ? b : a);
  const Integer lower = abs(swaps ? a : b);
  std::vector<Integer> top = explainable_digits(upper, radix);
  const std::vector<Integer> bottom = explainable_digits(lower, radix);
  const char* operation = subtracts ? "{} - {}" : "{} + {}";
  const char* in_columns = differ ? "{} - {}" : "{} + {}";
  StepLog log;
  log.table(differ ? "difference" : "sum",
            differ ? "Subtract each column, with borrows" : "Add each column, with carries",
            {"place", "top", "bottom", "carry in", "digit", "carry out"});
  if (swaps || a.is_negative() || b.is_negative()) {
    log.line("signs", is_negative ? "{} = -({})" : "{} = {}",
             {formula(operation, {a, b}), formula(in_columns, {upper, lower})},
             "the columns take numbers without signs, and subtract the smaller");
  }
  if (radix != 10) log_expansion(log, upper, top, radix);
  if (radix != 10) log_expansion(log, lower, bottom, radix);
  const std::size_t top_length = std::max<std::size_t>(top.size(), 1);
  top.resize(std::max(top_length, bottom.size()));
  std::vector<Integer> terms = top;
  for (std::size_t place = 0; place < bottom.size(); ++place)
    terms[place] += differ ? -bottom[place] : bottom[place];
  const std::vector<Integer> digits = propagate_carries(terms, radix, [&](const CarryStep& step) {
    const std::size_t place = step.place;
    const bool has_top = place < top_length;
    const bool has_bottom = place < bottom.size();
    log.count("columns");
    log.row({place, has_top ? top[place] : CellSource(""), has_bottom ? bottom[place] : CellSource(""),
             step.carry_in, step.digit, step.carry_out});
    std::string sum = has_top ? top[place].to_string() : "";
    if (has_bottom) append_term(sum, differ ? " - " : " + ", bottom[place].to_string());
    log_place(log, "column", std::move(sum), step, radix);
  });
  Integer result = from_digits(digits, radix);
  if (is_negative) result.negate();
  log_outcome(log, operation, a, b, result, radix);
  return log.finish(std::move(result));
}

}  // namespace

void append_term(std::string& list, const char* separator, const std::string& term) {
  if (!list.empty()) list += separator;
  list += term;
}

std::string in_radix(const Integer& n, const Integer& radix) {
  if (radix >= 10) return n.to_string();
  return n.to_string(static_cast<unsigned>(radix.to_uint64())) + '_' + radix.to_string();
}

void log_expansion(StepLog& log, const Integer& n, std::span<const Integer> digits, const Integer& radix) {
  if (!log.takes_lines()) return;
  std::string sum;
  for (std::size_t place = digits.size(); radix >= 10 && place-- > 0;)
    append_term(sum, " + ",
                formula(place > 1    ? "{} * {}^{}"
                        : place == 1 ? "{} * {}"
                                     : "{}",
                        {digits[place], radix, place}));
  log.line("digits", "{} = {}", {abs(n), sum.empty() ? in_radix(abs(n), radix) : sum},
           message("its digits in radix {}", {radix}));
}

void log_place(StepLog& log, const char* kind, std::string sum, const CarryStep& step, const Integer& radix) {
  const bool is_one_number = sum.find(' ') == std::string::npos && (sum.empty() || step.carry_in.is_zero());
  if (!step.carry_in.is_zero())
    append_term(sum, step.carry_in.is_negative() ? " - " : " + ", abs(step.carry_in).to_string());
  const std::string place = message("place {}: ", {step.place});
  if (step.carry_out.is_negative()) {
    sum.insert(0, radix.to_string() + " + ");
    log.line(kind, "{} = {?}", {sum, step.digit}, place + "too small, so borrow from the next place");
  } else if (!step.carry_out.is_zero() && (radix != 10 || is_one_number)) {
    log.line(kind, "{} = {} * {} + {?}", {sum, step.carry_out, radix, step.digit},
             place + "write the remainder, and carry the quotient");
  } else if (is_one_number) {
    log.line(kind, "c_{} = {?}", {step.place, step.digit},
             place + "there is nothing to add, so bring it down");
  } else {
    log.line(kind, "{} = {?}", {sum, step.term + step.carry_in},
             place + (step.carry_out.is_zero() ? "write it" : "write the last digit, and carry the rest"));
  }
}

void log_outcome(StepLog& log, const char* operation, const Integer& a, const Integer& b,
                 const Integer& result, const Integer& radix) {
  std::string sides = formula(operation, {a, b});
  if (radix < 10)
    sides += formula(" = {} = {}",
                     {formula(operation, {in_radix(a, radix), in_radix(b, radix)}), in_radix(result, radix)});
  log.leave_row();
  log.line("result", "{} = {?}", {sides, result},
           a.is_negative() || b.is_negative() ? "the result, with its sign" : "the result");
}

Explained<Integer> add(const Integer& a, const Integer& b, const Integer& radix) {
  return log_columns(a, b, false, radix);
}

Explained<Integer> subtract(const Integer& a, const Integer& b, const Integer& radix) {
  return log_columns(a, b, true, radix);
}

}  // namespace seminum::explain
