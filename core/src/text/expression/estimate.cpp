#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "base/finite.hpp"
#include "base/logarithm.hpp"
#include "seminum/base/limits.hpp"
#include "text/expression/evaluator.hpp"

namespace seminum::text {
namespace {

constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
/// A part this small is computed outright while estimating.
constexpr double cheap_bits = 4096;
/// A term this many bits above every other decides the size of a sum, however many terms the text holds.
constexpr double dominant_bits = 48;

double magnitude_of(const Rational& value) {
  return value.is_zero() ? unknown : log2(value.numerator()) - log2(value.denominator());
}

}  // namespace

double height_of(const Rational& value) {
  return log2(compare_magnitudes(value.numerator(), value.denominator()) > 0 ? value.numerator()
                                                                             : value.denominator());
}

void require_expression_bits(double bits) {
  if (bits <= static_cast<double>(limits::expression_bits)) return;
  fail(ErrorCode::limit_exceeded, "the values in the text would be larger than the limit of {} bits in all",
       {limits::expression_bits});
}

void Evaluator::spend(double bits) {
  if (bits > 0) spent_ += bits;
  require_expression_bits(spent_);
}

Evaluator::Size Evaluator::estimate(NodeIndex index, bool reduced) {
  const Node& node = syntax_[index];
  switch (node.kind) {
    case NodeKind::small: {
      const double magnitude =
          node.number == 0 ? unknown : binary_log(std::abs(static_cast<double>(node.number)));
      return {magnitude, node.number == 0 ? 1 : magnitude + 1};
    }
    case NodeKind::computed: {
      const Rational& known = kept_[static_cast<std::size_t>(node.number)];
      return {magnitude_of(known), height_of(known) + 1};
    }
    case NodeKind::literal: {
      const Literal literal = syntax_.literal_of(node);
      const double bits = 4 * (static_cast<double>(literal.digits.size() + 2 * literal.denominator.size()) +
                               std::abs(literal.exponent));
      if (!literal.numerator.empty()) return {unknown, bits};
      if (literal.digits.empty()) return {unknown, 1};
      const double magnitude = literal.magnitude();
      blame(index);
      require_bits(std::abs(magnitude));
      spend(std::abs(magnitude));
      return {magnitude, bits};
    }
    case NodeKind::power:
      return estimate_power(index, reduced);
    case NodeKind::factorial:
      return estimate_factorial(index, reduced);
    case NodeKind::function: {
      // Only a binomial coefficient can be larger than its arguments together.
      const bool grows = node.function == Function::binomial;
      const Size arguments = estimate_chain(index, false);
      return {unknown, grows ? unknown : arguments.bits};
    }
    default:
      return estimate_chain(index, reduced);
  }
}

Evaluator::Size Evaluator::estimate_closely(NodeIndex index, bool reduced) {
  const Size size = estimate(index, reduced);
  if (reduced || !(size.bits <= cheap_bits)) return size;
  if (syntax_[index].kind != NodeKind::small) keep(index, value(index));
  return estimate(index, reduced);
}

Evaluator::Size Evaluator::estimate_chain(NodeIndex index, bool reduced) {
  const NodeKind kind = syntax_[index].kind;
  Size total{0, 0};
  Size largest{unknown, -std::numeric_limits<double>::infinity()};
  double second_largest = largest.bits;
  for (NodeIndex operand = syntax_[index].first; operand != no_node; operand = syntax_[operand].next) {
    const Node& node = syntax_[operand];
    const bool is_dividend = node.link == Symbol::times && node.next != no_node;
    const Size size = estimate(operand, kind == NodeKind::reduction ? is_dividend : reduced);
    total.bits += size.bits;
    total.magnitude += node.link == Symbol::divide ? -size.magnitude : size.magnitude;
    const double at_most = is_nan(size.magnitude) ? size.bits : size.magnitude;
    second_largest = std::max(second_largest, std::min(at_most, largest.bits));
    if (at_most > largest.bits) largest = {size.magnitude, at_most};
  }
  if (kind == NodeKind::product && !reduced) {
    blame(index);
    if (!is_nan(total.magnitude)) require_bits(std::abs(total.magnitude));
    return total;
  }
  const bool dominated =
      kind == NodeKind::sum && !is_nan(total.bits) && largest.bits - second_largest > dominant_bits;
  return {dominated ? largest.magnitude : unknown, total.bits};
}

Evaluator::Size Evaluator::estimate_power(NodeIndex index, bool reduced) {
  const NodeIndex base_index = syntax_[index].first;
  const NodeIndex exponent_index = syntax_[base_index].next;
  const Size base = estimate_closely(base_index, reduced);
  const Size exponent = estimate_closely(exponent_index, false);
  if (reduced) return {unknown, base.bits + exponent.bits};
  const bool exponent_known = exponent.bits <= cheap_bits;
  const double times = exponent_known ? whole_value(exponent_index, "an exponent").to_double()
                                      : binary_power(exponent.magnitude);
  // An estimated magnitude is good to a hundredth of a bit, so one near zero says nothing.
  const double growth = base.bits <= cheap_bits ? base.bits - 1 : std::abs(base.magnitude) - 0.01;
  const double least_bits = growth * std::abs(times) * (exponent_known ? 1 : 0.99);
  blame(index);
  if (least_bits > 0) require_bits(least_bits);
  spend(least_bits);
  const bool known = exponent_known && (base.bits <= cheap_bits || std::abs(times) <= 1);
  return {known ? base.magnitude * times : unknown,
          exponent_known ? base.bits * std::max(std::abs(times), 1.0) + exponent.bits : unknown};
}

Evaluator::Size Evaluator::estimate_factorial(NodeIndex index, bool reduced) {
  const Size argument = estimate_closely(syntax_[index].first, false);
  const bool known = argument.bits <= cheap_bits;
  const double n = known ? whole_value(syntax_[index].first, "the argument of !").to_double()
                         : 0.99 * binary_power(argument.magnitude);
  if (n < 2) return {unknown, known ? argument.bits : unknown};
  // Stirling's formula, within 0.01 bit.
  const double bits = (n + 0.5) * binary_log(n) + (binary_log(2 * std::numbers::pi) / 2) +
                      (1 / (12 * n) - n) * std::numbers::log2e;
  if (!reduced && !is_nan(n)) {
    blame(index);
    require_bits(bits);
    spend(bits);
  }
  return known ? Size{bits, bits + argument.bits} : Size{unknown, unknown};
}

}  // namespace seminum::text
