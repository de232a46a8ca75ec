#include "calculate/algebraic.hpp"

#include <algorithm>

#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum::calculator {
namespace {

std::size_t total_degree_of(const Monomial& term) {
  std::size_t degree = 0;
  for (const VariablePower& power : term.powers) degree += power.exponent;
  return degree;
}

/// Graded lexicographic order, highest first; then real before imaginary. 0 for like terms.
int compare_terms(const Monomial& a, const Monomial& b) {
  if (total_degree_of(a) != total_degree_of(b)) return total_degree_of(a) > total_degree_of(b) ? -1 : 1;
  for (std::size_t index = 0; index < a.powers.size(); ++index) {
    const VariablePower& first = a.powers[index];
    const VariablePower& second = b.powers[index];
    if (first.variable != second.variable) return first.variable < second.variable ? -1 : 1;
    if (first.exponent != second.exponent) return first.exponent > second.exponent ? -1 : 1;
  }
  if (a.radicand.sign() != b.radicand.sign()) return b.radicand.sign();
  return compare_magnitudes(a.radicand, b.radicand);
}

Monomial product_of_terms(const Monomial& a, const Monomial& b) {
  const Integer common = gcd(a.radicand, b.radicand);
  const bool squares_i = a.radicand.is_negative() && b.radicand.is_negative();
  Monomial product{a.coefficient * b.coefficient * (squares_i ? -common : common),
                   a.radicand * b.radicand / (common * common), a.powers};
  for (const VariablePower& power : b.powers) {
    auto place = product.powers.begin();
    while (place != product.powers.end() && place->variable < power.variable) ++place;
    if (place == product.powers.end() || place->variable != power.variable)
      place = product.powers.insert(place, {power.variable, 0});
    place->exponent += power.exponent;
    require_terms(place->exponent);
  }
  return product;
}

double size_in_words(const Algebraic& a) {
  double words = 0;
  for (const Monomial& term : a) {
    const auto bits = term.coefficient.numerator().bit_length() + term.coefficient.denominator().bit_length();
    words += 1 + static_cast<double>(bits) / 4096;
  }
  return words;
}

}  // namespace

Algebraic constant_of(const Rational& value) {
  return from_polynomial({value}, 0);
}

Algebraic collected(Algebraic terms) {
  std::vector<std::uint32_t> order(terms.size());
  for (std::uint32_t index = 0; index < order.size(); ++index) order[index] = index;
  const auto precedes = [&](std::uint32_t a, std::uint32_t b) {
    return compare_terms(terms[a], terms[b]) < 0;
  };
  std::make_heap(order.begin(), order.end(), precedes);
  std::sort_heap(order.begin(), order.end(), precedes);
  Algebraic sum;
  for (const std::uint32_t index : order) {
    if (!sum.empty() && compare_terms(sum.back(), terms[index]) == 0) {
      sum.back().coefficient += terms[index].coefficient;
    } else {
      sum.push_back(terms[index]);
    }
    if (sum.back().coefficient.is_zero()) sum.pop_back();
  }
  return sum;
}

Algebraic sum_of(Algebraic a, const Algebraic& b) {
  for (const Monomial& term : b) a.push_back(term);
  return collected(std::move(a));
}

Algebraic product_of(const Algebraic& a, const Algebraic& b) {
  if (size_in_words(a) * size_in_words(b) > limits::calculation_products) {
    fail(ErrorCode::limit_exceeded, "multiplying this out takes more than the limit of {} products of terms",
         {limits::calculation_products});
  }
  Algebraic terms;
  for (const Monomial& first : a) {
    for (const Monomial& second : b) terms.push_back(product_of_terms(first, second));
  }
  return collected(std::move(terms));
}

Algebraic negated(const Algebraic& a) {
  Algebraic opposite = a;
  for (Monomial& term : opposite) term.coefficient = -term.coefficient;
  return opposite;
}

Algebraic square_root_of(const Rational& value) {
  if (value.is_zero()) return {};
  Monomial root{Rational(1, value.denominator()), value.sign()};
  for (const PrimePower& power : factor(value.numerator() * value.denominator())) {
    root.coefficient *= pow(power.prime, power.exponent / 2);
    if (power.exponent % 2 != 0) root.radicand *= power.prime;
  }
  return {root};
}

Algebraic reciprocal_of(const Algebraic& a) {
  Algebraic numerator = constant_of(1);
  Algebraic denominator = a;
  // Times its conjugate, the denominator loses one prime from under its roots, or i.
  while (!as_rational(denominator)) {
    const Integer radicand = denominator.back().radicand;
    const Integer prime = radicand.is_negative() ? 0 : factor(radicand).front().prime;
    Algebraic conjugate = denominator;
    for (Monomial& term : conjugate) {
      if (prime.is_zero() ? term.radicand.is_negative() : (term.radicand % prime).is_zero())
        term.coefficient = -term.coefficient;
    }
    numerator = product_of(numerator, conjugate);
    denominator = product_of(denominator, conjugate);
  }
  return product_of(numerator, constant_of(reciprocal(*as_rational(denominator))));
}

std::vector<VariableKey> variables_of(const Algebraic& a) {
  std::vector<VariableKey> variables;
  for (const Monomial& term : a) {
    for (const VariablePower& power : term.powers) {
      if (std::find(variables.begin(), variables.end(), power.variable) == variables.end())
        variables.push_back(power.variable);
    }
  }
  return variables;
}

std::optional<Rational> as_rational(const Algebraic& a) {
  if (a.empty()) return Rational();
  if (a.size() > 1 || a[0].radicand != 1 || !a[0].powers.empty()) return std::nullopt;
  return a[0].coefficient;
}

std::optional<std::vector<Rational>> as_polynomial(const Algebraic& a) {
  if (variables_of(a).size() > 1) return std::nullopt;
  std::vector<Rational> coefficients(a.empty() ? 0 : total_degree_of(a[0]) + 1);
  for (const Monomial& term : a) {
    if (term.radicand != 1) return std::nullopt;
    coefficients[total_degree_of(term)] = term.coefficient;
  }
  return coefficients;
}

Algebraic from_polynomial(const std::vector<Rational>& coefficients, VariableKey variable) {
  Algebraic terms;
  for (std::size_t exponent = coefficients.size(); exponent-- > 0;) {
    if (coefficients[exponent].is_zero()) continue;
    terms.push_back({coefficients[exponent]});
    if (exponent > 0) terms.back().powers.push_back({variable, exponent});
  }
  return terms;
}

}  // namespace seminum::calculator
