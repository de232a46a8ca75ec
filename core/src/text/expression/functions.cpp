#include "seminum/integer/factorial.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/root.hpp"
#include "text/expression/evaluator.hpp"

namespace seminum::text {

Rational Evaluator::function_value(NodeIndex index) {
  const Function function = syntax_[index].function;
  NodeIndex operand = syntax_[index].first;
  if (function >= Function::gcd) {
    Integer total = whole_value(operand, "this argument");
    while ((operand = syntax_[operand].next) != no_node) {
      const Integer next = whole_value(operand, "this argument");
      blame(index);
      Integer (*apply)(const Integer&, const Integer&) = binomial;
      if (function == Function::gcd) apply = gcd;
      if (function == Function::lcm) apply = lcm;
      total = apply(total, next);
    }
    spend(static_cast<double>(total.bit_length()));
    return total;
  }
  if (function == Function::isqrt) return isqrt(whole_value(operand, "this argument"));
  const Rational argument = value(operand);
  if (function == Function::abs) return abs(argument);
  if (function == Function::floor) return argument.floor();
  if (function == Function::ceil) return -(-argument).floor();
  blame(index);
  Rational root(isqrt(abs(argument.numerator())), isqrt(argument.denominator()));
  if (root * root != argument) fail(ErrorCode::invalid_input, "{} has no exact square root", {argument});
  return root;
}

}  // namespace seminum::text
