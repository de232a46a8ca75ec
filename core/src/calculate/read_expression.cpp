#include <algorithm>

#include "calculate/algebraic.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/poly/divide.hpp"
#include "seminum/poly/gcd.hpp"
#include "seminum/ring/rings.hpp"
#include "seminum/text/polynomial.hpp"
#include "text/expression/evaluator.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::calculator {
namespace {

using text::NodeIndex;
using text::NodeKind;

constexpr VariableKey letter_i = VariableKey{'i'} << 32;

/// Multiplies out what the readers of numbers and of polynomials refuse: square roots, i, several variables,
/// and division by a variable.
class SymbolicEvaluator {
 public:
  SymbolicEvaluator(text::Syntax& syntax, text::Evaluator& numbers) : syntax_(syntax), numbers_(numbers) {}

  Expression whole(NodeIndex root) {
    const Quotient quotient = value(root);
    return {quotient.top, quotient.bottom, divisors_};
  }

 private:
  struct Quotient {
    Algebraic top;
    Algebraic bottom = constant_of(1);
  };

  static Quotient times(const Quotient& a, const Quotient& b) {
    return {product_of(a.top, b.top), product_of(a.bottom, b.bottom)};
  }

  Quotient inverse(const Quotient& a) {
    if (variables_of(a.top).empty()) return {product_of(a.bottom, reciprocal_of(a.top))};
    divisors_ = product_of(divisors_, a.top);
    return {a.bottom, a.top};
  }

  Rational number(NodeIndex index, const Quotient& found, const char* role) {
    const std::optional<Rational> top = as_rational(found.top);
    if (top && as_rational(found.bottom)) return *top;
    text::refuse_at(syntax_.text(), syntax_[index].position, "{} must be a whole number or a fraction",
                    {role});
  }

  static Algebraic root_of(const Rational& value, const Integer& degree) {
    if (degree == 2) return square_root_of(value);
    if (value.sign() < 0)
      fail(ErrorCode::invalid_input, "a negative number has several such powers; use cbrt or iroot");
    const Rational root(iroot(value.numerator(), degree), iroot(value.denominator(), degree));
    if (pow(root, degree) == value) return constant_of(root);
    fail(ErrorCode::invalid_input, "this root of {} is no fraction; solve x^{} = {} for it",
         {value, degree, value});
  }

  Quotient power(NodeIndex base_index) {
    const NodeIndex exponent_index = syntax_[base_index].next;
    Quotient base = value(base_index);
    const Rational exponent = number(exponent_index, value(exponent_index), "an exponent");
    numbers_.blame(exponent_index);
    if (!exponent.is_integer())
      base = {root_of(number(base_index, base, "the base of a fractional power"), exponent.denominator())};
    if (exponent.sign() < 0) base = inverse(base);
    Quotient result{constant_of(1)};
    for (std::size_t bit = exponent.numerator().bit_length(); bit-- > 0;) {
      result = times(result, result);
      if (abs(exponent.numerator()).bit(bit)) result = times(result, base);
    }
    return result;
  }

  Quotient chain(const text::Node& node) {
    Quotient result{constant_of(node.kind == NodeKind::sum ? 0 : 1)};
    for (NodeIndex operand = node.first; operand != text::no_node; operand = syntax_[operand].next) {
      const text::Symbol link = syntax_[operand].link;
      const Quotient next = value(operand);
      numbers_.blame(operand);
      if (node.kind == NodeKind::product) {
        result = times(result, link == text::Symbol::divide ? inverse(next) : next);
        continue;
      }
      const Algebraic added =
          product_of(link == text::Symbol::minus ? negated(next.top) : next.top, result.bottom);
      result = {sum_of(product_of(result.top, next.bottom), added), product_of(result.bottom, next.bottom)};
    }
    return result;
  }

  Quotient value(NodeIndex index) {
    const text::Node node = syntax_[index];
    if (node.kind == NodeKind::variable)
      return {node.number == letter_i ? square_root_of(-1) : from_polynomial({0, 1}, node.number)};
    if (node.kind == NodeKind::sum || node.kind == NodeKind::product) return chain(node);
    if (node.kind == NodeKind::power) return power(node.first);
    if (node.kind == NodeKind::function && node.function == text::Function::sqrt)
      return {square_root_of(number(node.first, value(node.first), "what stands under a root"))};
    if (node.has_variable)
      text::refuse_at(syntax_.text(), node.position, "this takes numbers, not a variable");
    numbers_.check(index, false);
    return {constant_of(numbers_.value(index))};
  }

  text::Syntax& syntax_;
  text::Evaluator& numbers_;
  Algebraic divisors_ = constant_of(1);
};

/// Divides out the gcd, and leaves whole coefficients above and below the bar.
void cancel(Expression& expression) {
  if (as_rational(expression.denominator)) return;
  const auto top = as_polynomial(expression.numerator);
  const auto bottom = as_polynomial(expression.denominator);
  if (!top || !bottom || variables_of(product_of(expression.numerator, expression.denominator)).size() > 1)
    fail(ErrorCode::invalid_input,
         "a variable may stand in a divisor only where there is one variable and no root");
  const VariableKey variable = variables_of(expression.denominator)[0];
  const Rationals field;
  const std::vector<Rational> common = poly::gcd(field, *top, *bottom);
  const std::vector<Rational> above = poly::div_rem(field, *top, common).quotient;
  const std::vector<Rational> below = poly::div_rem(field, *bottom, common).quotient;
  Rational scale = reciprocal(below.back());
  for (const std::vector<Rational>* part : {&above, &below}) {
    for (const Rational& coefficient : *part) {
      if (below.size() > 1) scale *= (coefficient * scale).denominator();
    }
  }
  expression.numerator = from_polynomial(poly::scale(field, above, scale), variable);
  expression.denominator = from_polynomial(poly::scale(field, below, scale), variable);
}

Algebraic read_polynomial(std::string_view typed, VariableKey variable,
                          const std::optional<Integer>& modulus) {
  if (!modulus) return from_polynomial(poly::parse(Rationals{}, typed), variable);
  const std::vector<Integer> residues = poly::parse(Residues(*modulus), typed);
  return from_polynomial({residues.begin(), residues.end()}, variable);
}

Expression read_typed(std::string_view typed, const std::optional<Integer>& modulus) {
  text::Syntax syntax(typed, text::Dialect::polynomial, text::read_variable);
  syntax.start(0, typed.size());
  const NodeIndex root = syntax.expression();
  syntax.finish();
  VariableKey variable = 0;
  bool has_i = false;
  for (const text::Node& node : syntax.nodes()) {
    if (node.kind != NodeKind::variable) continue;
    if (node.number >> 32 == U'π') text::refuse_at(typed, node.position, "pi has no exact value");
    syntax.require_plain_exponents(static_cast<char32_t>(node.number >> 32));
    has_i |= node.number == letter_i && !modulus;
    if (variable == 0 && (node.number != letter_i || modulus)) variable = node.number;
  }
  Expression expression;
  try {
    if (!has_i) expression.numerator = read_polynomial(typed, variable, modulus);
    expression.variable = variable;
    if (!has_i) return expression;
  } catch (const Error& error) {
    if (modulus || error.code() != ErrorCode::invalid_input) throw;
  }
  text::Evaluator numbers(syntax);
  try {
    expression = SymbolicEvaluator(syntax, numbers).whole(root);
  } catch (const Error& error) {
    numbers.rethrow_with_place(error);
  }
  expression.variable = variable;
  cancel(expression);
  return expression;
}

}  // namespace

std::vector<VariableKey> variables_in(const Fragment& fragment) {
  std::vector<VariableKey> variables;
  text::Token token;
  try {
    do {
      token = text::token_at(fragment.text(), token.end, text::Dialect::equation, text::read_unknown, true);
      const bool is_new =
          token.symbol == text::Symbol::variable &&
          std::find(variables.begin(), variables.end(), text::key_of(token)) == variables.end();
      if (is_new) variables.push_back(text::key_of(token));
    } while (token.symbol != text::Symbol::end);
  } catch (const Error&) {
    // Whoever reads the fragment reports it.
    return variables;
  }
  return variables;
}

Expression read_expression(const Fragment& fragment, const std::optional<Integer>& modulus) {
  try {
    return read_typed(fragment.text(), modulus);
  } catch (const Error& error) {
    fragment.rethrow_read(error);
  }
}

}  // namespace seminum::calculator
