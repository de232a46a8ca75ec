#include "text/expression/evaluator.hpp"

#include "seminum/integer/factorial.hpp"

namespace seminum::text {

Evaluator::Evaluator(Syntax& syntax) : syntax_(syntax) {}
Evaluator::~Evaluator() = default;

void Evaluator::blame(NodeIndex index) {
  position_ = syntax_[index].position;
}

void Evaluator::rethrow_with_place(const Error& error) const {
  if (error.position()) throw error;
  fail_at(error.code(), syntax_.text(), position_, "{}", {error.what()});
}

Rational Evaluator::keep(NodeIndex index, Rational known) {
  Node& node = syntax_[index];
  if (node.kind == NodeKind::small || node.kind == NodeKind::computed) return known;
  node.kind = NodeKind::computed;
  node.number = static_cast<std::int64_t>(kept_.size());
  kept_.push_back(known);
  return known;
}

Integer Evaluator::whole_value(NodeIndex index, const char* role) {
  const Rational whole = keep(index, value(index));
  blame(index);
  if (!whole.is_integer()) fail(ErrorCode::invalid_input, "{} must be an integer, but is {}", {role, whole});
  return whole.numerator();
}

/// Takes the next `count` operands of a sum or a product by halves, so that a long chain is not quadratic.
Rational Evaluator::combine(NodeIndex& operand, std::int64_t count) {
  const NodeIndex first = operand;
  const Symbol link = syntax_[first].link;
  if (count == 1) {
    Rational single = value(first);
    operand = syntax_[first].next;
    if (link == Symbol::minus) return -single;
    if (link != Symbol::divide) return single;
    blame(first);
    if (single.is_zero()) fail(ErrorCode::division_by_zero, "the divisor is zero");
    return reciprocal(single);
  }
  Rational left = combine(operand, count / 2);
  const Rational right = combine(operand, count - count / 2);
  blame(first);
  if (link == Symbol::plus || link == Symbol::minus) {
    left += right;
  } else {
    left *= right;
  }
  require_bits(height_of(left));
  return left;
}

Rational Evaluator::value(NodeIndex index) {
  const Node& node = syntax_[index];
  NodeIndex operand = node.first;
  switch (node.kind) {
    case NodeKind::small:
      return node.number;
    case NodeKind::computed:
      return kept_[static_cast<std::size_t>(node.number)];
    case NodeKind::literal:
      blame(index);
      return syntax_.literal_of(node).value();
    case NodeKind::reduction:
      // Kept, since an enclosing reduction may ask twice.
      return keep(index, reduction_value(index));
    case NodeKind::function:
      return keep(index, function_value(index));
    case NodeKind::factorial:
      return factorial(whole_value(operand, "the argument of !"));
    case NodeKind::power: {
      const Integer exponent = whole_value(syntax_[operand].next, "an exponent");
      const Rational base = value(operand);
      blame(index);
      return pow(base, exponent);
    }
    default:
      return combine(operand, node.number);
  }
}

}  // namespace seminum::text
