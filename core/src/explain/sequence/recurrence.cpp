#include "sequence/recurrence.hpp"

#include "explain/step_log.hpp"
#include "integer/power/binary_power.hpp"
#include "matrix/multiply/product.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/sequence.hpp"
#include "seminum/integer/divide.hpp"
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

void log_first_terms(StepLog& log, const Recurrence& recurrence, bool is_backward,
                     const std::optional<Integer>& modulus) {
  const std::size_t order = recurrence.initial.size();
  std::vector<Integer> terms = recurrence.initial;
  log.table("The first terms", {"n", "x(n)"});
  for (std::size_t at = 0; at < order + 24; ++at) {
    if (at >= order) {
      if (terms.back().bit_length() > limits::explained_bits / 32) break;
      terms.push_back(combine_last_terms(recurrence.coefficients, terms, modulus));
    }
    const auto position = static_cast<double>(at);
    log.row({is_backward ? static_cast<double>(order - 1) - position : position, terms[at]});
  }
}

void log_power(StepLog& log, std::size_t table, const char* operation, const CompanionPower& power) {
  std::vector<CellSource> cells{operation, power.exponent};
  for (const Integer& entry : power.matrix.entries()) cells.emplace_back(entry);
  log.row(table, cells);
}

}  // namespace

Explained<Integer> fibonacci(const Integer& n, const std::optional<Integer>& modulus) {
  require_explainable(n);
  if (modulus) require_explainable(*modulus);
  StepLog log;
  log.table("Each bit of n doubles k, and adds 1 if it is set", {"bit", "k", "F(k - 1)", "F(k)"});
  log.count("multiplications", 0);
  return log.finish(fibonacci_observed(n, modulus, [&](const FibonacciStep& step) {
    require_explainable(step.current);
    log.count("multiplications", 2);
    if (!log.is_full())
      log.row({n.bit(step.bits_left) ? 1 : 0, abs(n) >> step.bits_left, step.previous, step.current});
  }));
}

Explained<Integer> linear_recurrence(const std::vector<Integer>& coefficients,
                                     const std::vector<Integer>& initial, const Integer& n,
                                     const std::optional<Integer>& modulus) {
  const Recurrence recurrence = forward_recurrence({coefficients, initial, n}, modulus);
  const std::size_t order = initial.size();
  if (order > limits::explained_order) {
    fail(ErrorCode::limit_exceeded,
         "steps are given for recurrences of order up to {}, but this has order {}",
         {limits::explained_order, order});
  }
  require_jump_affordable(16 * order * order * order, n, modulus.value_or(n).bit_length());
  StepLog log;
  log_first_terms(log, recurrence, n.is_negative(), modulus);
  log.count("matrixProducts", 0);
  log.count("multiplications", 0);

  const std::size_t table = log.table("Powers of the companion matrix", {"operation", "exponent"});
  CompanionPower companion{{order, order}, 1};
  for (std::size_t at = 0; at < order * order; ++at) {
    log.column(message("({}, {})", {at / order + 1, at % order + 1}));
    if (at < order) companion.matrix(0, at) = recurrence.coefficients[at];
    if (at > 0 && at < order) companion.matrix(at, at - 1) = 1;
  }
  log_power(log, table, "start", companion);
  if (recurrence.index.is_zero()) return log.finish(recurrence.initial[0]);

  const CompanionPower power =
      binary_power(companion, recurrence.index, [&](const CompanionPower& a, const CompanionPower& b) {
        CompanionPower product{seminum::matrix::mul_integers(a.matrix, b.matrix, {}),
                               a.exponent + b.exponent};
        for (Integer& entry : product.matrix.entries()) reduce_term(entry, modulus);
        log.count("matrixProducts");
        log.count("multiplications", std::uint64_t{order} * order * order);
        log_power(log, table, &a == &b ? "square" : "multiply", product);
        return product;
      });

  // The power takes (x(k - 1), ..., x(0)) to (x(n + k - 1), ..., x(n)).
  log.count("multiplications", order);
  return log.finish(combine_last_terms(power.matrix.row(order - 1), recurrence.initial, modulus));
}

}  // namespace seminum::explain
