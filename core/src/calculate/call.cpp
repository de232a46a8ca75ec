#include "calculate/call.hpp"

#include "calculate/matrix_expression.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::calculator {
namespace {

std::vector<Integer> whole_numbers(const std::vector<Rational>& numbers, const Fragment& place) {
  std::vector<Integer> whole;
  for (const Rational& number : numbers) {
    if (!number.is_integer()) place.refuse(0, "{} is not a whole number", {number});
    whole.push_back(number.numerator());
  }
  return whole;
}

std::vector<Rational> read_list(const Fragment& fragment) {
  if (!has_matrix(fragment)) return {read_number(fragment)};
  const matrix::Matrix<Rational> items = read_matrix(fragment);
  return {items.entries().begin(), items.entries().end()};
}

}  // namespace

Rational read_number(const Fragment& fragment) {
  if (has_matrix(fragment)) fragment.refuse(0, "a number is needed here, not a list or a matrix");
  const Expression expression = read_expression(fragment);
  const std::optional<Rational> number = as_rational(expression.numerator);
  if (!number || !as_rational(expression.denominator))
    fragment.refuse(0, "a whole number or a fraction is needed here");
  return *number;
}

Integer read_whole_number(const Fragment& fragment) {
  return whole_numbers({read_number(fragment)}, fragment)[0];
}

Rational Call::rational(std::size_t index) const {
  return read_number(arguments_[index]);
}

Integer Call::integer(std::size_t index) const {
  return read_whole_number(arguments_[index]);
}

std::vector<Rational> Call::rationals() const {
  if (size() == 1) return read_list(arguments_[0]);
  std::vector<Rational> numbers(size());
  for (std::size_t index = 0; index < size(); ++index) numbers[index] = rational(index);
  return numbers;
}

std::vector<Integer> Call::integers() const {
  return whole_numbers(rationals(), arguments_[0]);
}

std::vector<Integer> Call::integer_list(std::size_t index) const {
  return whole_numbers(read_list(arguments_[index]), arguments_[index]);
}

bool Call::has_variable() const {
  for (const Fragment& argument : arguments_) {
    if (!variables_in(argument).empty()) return true;
  }
  return false;
}

std::vector<Rational> Call::polynomial(std::size_t index) {
  const Fragment& argument = arguments_[index];
  if (has_matrix(argument)) argument.refuse(0, "a polynomial is needed here, not a list or a matrix");
  const Expression expression = read_expression(argument, modulus());
  const auto coefficients = as_polynomial(expression.numerator);
  if (!coefficients || !as_rational(expression.denominator))
    argument.refuse(0, "a polynomial in one variable, with whole or fractional coefficients, is needed here");
  const VariableKey own = coefficients->size() > 1 ? variables_of(expression.numerator)[0] : variable_;
  if (variable_ != 0 && own != variable_) {
    argument.refuse(0, "this is in {}, but what comes before it is in {}",
                    {text::spelling_of(own), text::spelling_of(variable_)});
  }
  variable_ = own;
  return *coefficients;
}

const Modulus& Call::modulus() {
  has_used_modulus_ = true;
  return modulus_;
}

}  // namespace seminum::calculator
