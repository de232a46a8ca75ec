#include "integer/divide/divide.hpp"
#include "seminum/modular/modular.hpp"
#include "text/expression/evaluator.hpp"

namespace seminum::text {

/// The value modulo m with every part reduced, which is right because reduction respects +, * and division by
/// a unit. There is none if a divisor is not a unit or may not be inverted; a decimal forbids inverses.
std::optional<Integer> Evaluator::residue(NodeIndex index, const Integer& modulus, bool& inverts) {
  const Node& node = syntax_[index];
  const auto invert = [&](std::optional<Integer>& part) {
    // Modulo 1, zero is a unit and still no divisor.
    part = part && inverts && !part->is_zero() ? try_mod_inverse(*part, modulus) : std::nullopt;
  };
  if (node.kind == NodeKind::sum || node.kind == NodeKind::product) {
    std::optional<Integer> total(node.kind == NodeKind::sum ? 0 : 1);
    for (NodeIndex operand = node.first; operand != no_node; operand = syntax_[operand].next) {
      const Symbol link = syntax_[operand].link;
      std::optional<Integer> part = residue(operand, modulus, inverts);
      if (link == Symbol::divide) invert(part);
      if (!part) total.reset();
      if (!total) continue;
      if (link == Symbol::minus) part->negate();
      *total = mod(node.kind == NodeKind::sum ? *total + *part : *total * *part, modulus);
    }
    return total;
  }
  if (node.kind == NodeKind::power) {
    const Integer exponent = whole_value(syntax_[node.first].next, "an exponent");
    std::optional<Integer> base = residue(node.first, modulus, inverts);
    if (exponent.is_negative()) invert(base);
    blame(index);
    if (base) *base = mod_pow(*base, abs(exponent), modulus);
    return base;
  }
  if (node.kind == NodeKind::factorial) {
    if (whole_value(node.first, "the argument of !") >= modulus) return 0;
    check(index, false);
  }
  const Rational exact = value(index);
  if (exact.is_integer()) return mod(exact.numerator(), modulus);
  if (node.kind == NodeKind::literal && syntax_.dialect() != Dialect::polynomial) inverts = false;
  return std::nullopt;
}

/// The factor times the node, if there is one, modulo m.
Integer Evaluator::reduce(const Rational& factor, NodeIndex index, const Integer& modulus, bool inverts) {
  Rational product = factor;
  if (index != no_node) {
    if (const std::optional<Integer> part = residue(index, modulus, inverts)) {
      product *= *part;
    } else {
      // A divisor that is not a unit may yet cancel, as in 6/2 mod 4.
      check(index, false);
      product *= value(index);
    }
    blame(index);
  }
  if (!inverts && !product.is_integer()) {
    fail(ErrorCode::invalid_input,
         "{} is not an integer, so it has no remainder; for a modular inverse write a/b mod m", {product});
  }
  return mod_rational(product, modulus);
}

Integer Evaluator::value_modulo(NodeIndex index, const Integer& modulus) {
  return reduce(1, index, modulus, true);
}

Rational Evaluator::reduction_value(NodeIndex index) {
  Rational total = 1;
  NodeIndex dividend = no_node;
  for (NodeIndex operand = syntax_[index].first; operand != no_node; operand = syntax_[operand].next) {
    const Symbol link = syntax_[operand].link;
    if (link == Symbol::times) {
      dividend = operand;
      continue;
    }
    const Integer modulus = whole_value(operand, "a modulus");
    if (modulus.is_zero()) fail(ErrorCode::division_by_zero, "the modulus is zero");
    require_modulus(modulus);
    total = reduce(total, dividend, modulus, link == Symbol::modulo);
    dividend = no_node;
  }
  if (dividend != no_node) total *= value(dividend);
  return total;
}

}  // namespace seminum::text
