#include "sequence/recurrence.hpp"

#include "base/sum_text.hpp"
#include "explain/roots/root_lines.hpp"
#include "explain/sequence/recurrence_lines.hpp"
#include "integer/power/binary_power.hpp"
#include "matrix/multiply/product.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/sequence.hpp"
#include "seminum/integer/divide.hpp"
#include "sequence/closed_form.hpp"
#include "sequence/fibonacci.hpp"

namespace seminum::explain {
namespace {

/// A power of the companion matrix, and which it is.
struct CompanionPower {
  seminum::matrix::Matrix<Integer> matrix;
  Integer exponent;
};

void reduce_term(Integer& term, const std::optional<Integer>& modulus) {
  if (modulus) term %= *modulus;
  require_explainable(term);
}

/// The first weight times the last term, plus the second times the one before it, and so on.
Integer combine_last_terms(std::span<const Integer> weights, const std::vector<Integer>& terms,
                           const std::optional<Integer>& modulus) {
  Integer sum;
  for (std::size_t at = 0; at < weights.size(); ++at) sum += weights[at] * terms[terms.size() - 1 - at];
  reduce_term(sum, modulus);
  return sum;
}

/// That sum with its numbers put in.
std::string combination_text(std::span<const Integer> weights, const std::vector<Integer>& terms) {
  std::string sum;
  for (std::size_t at = 0; at < weights.size(); ++at)
    sum += formula(at == 0 ? "{} * {}" : " + {} * {}", {weights[at], terms[terms.size() - 1 - at]});
  return sum;
}

void log_first_terms(StepLog& log, const Recurrence& recurrence, bool is_backward,
                     const std::optional<Integer>& modulus, const Integer& reducer) {
  constexpr std::size_t worked_terms = 3;
  const std::size_t order = recurrence.initial.size();
  std::vector<Integer> terms = recurrence.initial;
  log.table("terms", "The first terms", {"n", "x(n)"});
  log_recurrence_rule(log, seminum::poly::to_rationals(recurrence.coefficients), reducer, is_backward);
  for (std::size_t at = 0; at < order + 24; ++at) {
    const bool is_worked = at >= order && at < order + worked_terms;
    const std::string working = is_worked ? combination_text(recurrence.coefficients, terms) : "";
    if (at >= order) {
      if (terms.back().bit_length() > limits::explained_bits / 32) break;
      terms.push_back(combine_last_terms(recurrence.coefficients, terms, modulus));
    }
    const double position =
        is_backward ? static_cast<double>(order - 1) - static_cast<double>(at) : static_cast<double>(at);
    log.row({position, terms[at]});
    if (is_worked) {
      poly::line_modulo(log, "term", position < 0 ? "x_({}) = {} = {?}" : "x_{} = {} = {?}",
                        {position, working, terms[at], reducer},
                        "term by term is slow, so only the first few are found this way");
    }
  }
}

std::string companion_text(const CompanionPower& power) {
  const std::size_t order = power.matrix.rows();
  std::string text = "[[";
  std::size_t at = 0;
  for (const Integer& entry : power.matrix.entries())
    text += formula(++at == order * order ? "{}]]" : at % order == 0 ? "{}], [" : "{}, ", {entry});
  return text;
}

void log_power(StepLog& log, std::size_t table, const char* operation, const CompanionPower& power) {
  std::vector<CellSource> cells{operation, power.exponent};
  for (const Integer& entry : power.matrix.entries()) cells.emplace_back(entry);
  log.row(table, cells);
}

/// From F(k - 1) and F(k) to the pair that the step reports.
void log_doubling(StepLog& log, const Integer& index, const Integer& previous, const Integer& current,
                  const FibonacciStep& step, const Integer& reducer) {
  const bool is_odd = index.is_odd();
  Integer third = is_odd ? step.current - step.previous : step.current + step.previous;
  if (reducer) third = mod(third, reducer);
  const Integer& below = is_odd ? third : step.previous;
  const Integer& above = is_odd ? step.current : third;
  const Integer even = index - (is_odd ? 1 : 0);
  poly::line_modulo(log, "double", "F_{} = {}^2 + {}^2 = {?}", {even - 1, current, previous, below, reducer},
                    "F(2k - 1) = F(k)^2 + F(k - 1)^2");
  poly::line_modulo(
      log, "double", index.bit(1) ? "F_{} = 4 * {}^2 - {}^2 - 2 = {?}" : "F_{} = 4 * {}^2 - {}^2 + 2 = {?}",
      {even + 1, current, previous, above, reducer}, "F(2k + 1) = 4 F(k)^2 - F(k - 1)^2 + 2 (-1)^k");
  poly::line_modulo(log, "between", "F_{} = {} - {} = {?}",
                    {even, above, below, is_odd ? step.previous : step.current, reducer},
                    "the term between them is their difference");
}

}  // namespace

void log_recurrence_rule(StepLog& log, const std::vector<Rational>& coefficients, const Integer& reducer,
                         bool is_backward) {
  std::string sum = "0";
  for (std::size_t back = 1; back <= coefficients.size(); ++back) {
    const Rational& weight = coefficients[back - 1];
    const std::string term = message(is_backward ? "x_(n+{})" : "x_(n-{})", {back});
    if (weight)
      extend_sum(sum, abs(weight) != 1 ? formula("{} * {}", {weight, term})
                      : weight == 1    ? term
                                       : '-' + term);
  }
  poly::line_modulo(log, "rule", "x_n = {}", {sum, reducer},
                    is_backward ? "the rule, turned round to run backward" : "the rule");
}

void require_explainable_order(std::size_t order) {
  if (order <= limits::explained_order) return;
  fail(ErrorCode::limit_exceeded, "steps are given for recurrences of order up to {}, but this has order {}",
       {limits::explained_order, order});
}

Explained<Integer> fibonacci(const Integer& n, const std::optional<Integer>& modulus) {
  require_explainable(n);
  if (modulus) require_explainable(*modulus);
  StepLog log;
  log.table("doubling", "Each bit of n doubles k, and adds 1 if it is set", {"bit", "k", "F(k - 1)", "F(k)"});
  log.count("multiplications", 0);
  log.line("start", "F_0 = 0, F_1 = 1", {}, "the first terms");
  const Integer reducer = modulus.value_or(0);
  Integer previous;
  Integer current;
  Integer term = fibonacci_observed(n, modulus, [&](const FibonacciStep& step) {
    require_explainable(step.current);
    log.count("multiplications", 2);
    if (log.is_full()) return;
    const Integer index = abs(n) >> step.bits_left;
    log.row({n.bit(step.bits_left) ? 1 : 0, index, step.previous, step.current});
    if (index > 1 && log.takes_lines()) log_doubling(log, index, previous, current, step, reducer);
    previous = step.previous;
    current = step.current;
  });
  log.leave_row();
  poly::line_modulo(
      log, "answer", n < 0 ? "F_({}) = {?}" : "F_{} = {?}", {n, term, reducer},
      n < 0 ? "F(-n) is F(n) for odd n, and its negative for even n" : "the term that was wanted");
  return log.finish(std::move(term));
}

Explained<Integer> linear_recurrence(const std::vector<Integer>& coefficients,
                                     const std::vector<Integer>& initial, const Integer& n,
                                     const std::optional<Integer>& modulus) {
  const Recurrence recurrence = forward_recurrence({coefficients, initial, n}, modulus);
  const std::size_t order = initial.size();
  require_explainable_order(order);
  require_jump_affordable(16 * order * order * order, n, modulus.value_or(n).bit_length());
  StepLog log;
  const Integer reducer = modulus.value_or(0);
  log_first_terms(log, recurrence, n.is_negative(), modulus, reducer);
  log.count("matrixProducts", 0);
  log.count("multiplications", 0);

  const std::size_t table = log.table("powers", "Powers of the companion matrix", {"operation", "exponent"});
  CompanionPower companion{{order, order}, 1};
  for (std::size_t at = 0; at < order * order; ++at) {
    log.column(message("({}, {})", {at / order + 1, at % order + 1}));
    if (at < order) companion.matrix(0, at) = recurrence.coefficients[at];
    if (at > 0 && at < order) companion.matrix(at, at - 1) = 1;
  }
  log_power(log, table, "start", companion);
  log.line("matrix", "M = {}", {companion_text(companion)}, "moves the latest terms one place on");
  if (recurrence.index.is_zero()) {
    log.leave_row();
    poly::line_modulo(log, "answer", "x_0 = {}", {recurrence.initial[0], reducer}, "this term was given");
    return log.finish(recurrence.initial[0]);
  }

  const CompanionPower power =
      binary_power(companion, recurrence.index, [&](const CompanionPower& a, const CompanionPower& b) {
        CompanionPower product{seminum::matrix::mul_integers(a.matrix, b.matrix, {}),
                               a.exponent + b.exponent};
        for (Integer& entry : product.matrix.entries()) reduce_term(entry, modulus);
        log.count("matrixProducts");
        log.count("multiplications", std::uint64_t{order} * order * order);
        log_power(log, table, &a == &b ? "square" : "multiply", product);
        if (log.takes_lines()) {
          const std::string factors = formula(&a != &b          ? "M^{} * M"
                                              : a.exponent == 1 ? "M * M"
                                                                : "(M^{})^2",
                                              {a.exponent});
          poly::line_modulo(
              log, &a == &b ? "square" : "multiply", "M^{} = {} = {?}",
              {product.exponent, factors, companion_text(product), reducer},
              &a == &b ? "square, for the next bit of the index" : "that bit is 1, so multiply by M");
        }
        return product;
      });

  // The power takes (x(k - 1), ..., x(0)) to (x(n + k - 1), ..., x(n)).
  log.count("multiplications", order);
  const std::span<const Integer> last_row = power.matrix.row(order - 1);
  Integer term = combine_last_terms(last_row, recurrence.initial, modulus);
  poly::line_modulo(log, "answer", n < 0 ? "x_({}) = {} = {?}" : "x_{} = {} = {?}",
                    {n, combination_text(last_row, recurrence.initial), term, reducer},
                    "the last row times the first terms, latest first");
  return log.finish(std::move(term));
}

}  // namespace seminum::explain
