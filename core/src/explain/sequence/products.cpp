#include "explain/step_log.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/sequence.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum::explain {

Explained<AdditionChain> addition_chain(const Integer& n) {
  AdditionChain found = seminum::addition_chain(n);
  const std::vector<Integer>& chain = found.chain;
  StepLog log;
  log.table("chain", "Each term is the one before plus an earlier one", {"step", "added", "term"});
  log.row({0, "", chain[0]});
  for (std::size_t step = 1; step < chain.size() && !log.is_full(); ++step) {
    const Integer added = chain[step] - chain[step - 1];
    const bool doubles = added == chain[step - 1];
    log.row({step, added, chain[step]});
    log.line(doubles ? "double" : "add", "{} + {} = {?}", {chain[step - 1], added, chain[step]},
             doubles ? "double the last term" : "add an earlier term");
  }
  log.count("additions", chain.size() - 1);
  log.leave_row();
  log.line("conclude", found.optimal ? "l({}) = {?}" : "l({}) <= {?}", {n, chain.size() - 1},
           "the fewest additions that reach it");
  return log.finish(std::move(found));
}

Explained<Integer> factorial(const Integer& n) {
  if (n.is_negative()) fail(ErrorCode::invalid_input, "the factorial needs n >= 0, but n is {}", {n});
  if (n * n.bit_length() > Integer(limits::explained_bits))
    fail(ErrorCode::limit_exceeded, "a product of {} factors is too long for steps", {n});
  StepLog log;
  log.table("factorials", "k! = k (k - 1)!", {"k", "k!"});
  Integer product = 1;
  Integer k = n.is_zero() ? 0 : 1;
  log.row({k, product});
  log.line("start", "{}! = {?}", {k, product}, "there is nothing to multiply");
  while (k < n) {
    k += 1;
    Integer next = product * k;
    log.row({k, next});
    log.line("multiply", "{}! = {} * {} = {?}", {k, k, product, next}, "times the factorial before");
    product = std::move(next);
  }
  return log.finish(std::move(product));
}

Explained<std::size_t> valuation(const Integer& n, const Integer& p) {
  require_explainable(n);
  require_explainable(p);
  const std::size_t exponent = seminum::valuation(n, p);
  StepLog log;
  log.table("divisions", "Divide until there is a remainder", {"number", "quotient", "remainder"});
  Integer left = abs(n);
  for (std::size_t step = 0; step <= exponent && !log.is_full(); ++step) {
    Integer quotient = left / p;
    const Integer remainder = left % p;
    log.row({left, quotient, remainder});
    log.line("divide", step < exponent ? "{} = {} * {?}" : "{} = {} * {} + {?}",
             {left, p, quotient, remainder}, "divide while it goes in");
    left = std::move(quotient);
  }
  log.leave_row();
  log.line("conclude", "v_{}({}) = {?}", {p, n, exponent}, "count the divisions without a remainder");
  return log.finish(exponent);
}

}  // namespace seminum::explain
