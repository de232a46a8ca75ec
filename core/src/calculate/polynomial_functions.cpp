#include "calculate/call.hpp"
#include "calculate/equations.hpp"
#include "calculate/in_ring.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/poly/algebra.hpp"
#include "seminum/poly/divide.hpp"
#include "seminum/poly/factor.hpp"
#include "seminum/poly/gcd.hpp"

namespace seminum::calculator {
namespace {

template <class Coefficient>
Answer polynomial_answer(Call& call, const std::vector<Coefficient>& f) {
  return answer_of(from_polynomial(as_rationals(f), call.variable()));
}

/// Calls `work(ring, polynomial)`, where `polynomial(index)` is that argument in the ring.
template <class Work>
Answer on_polynomials(Call& call, Work work) {
  return in_ring(call.modulus(), [&](const auto& ring) {
    return work(ring, [&](std::size_t index) { return poly::from_rationals(ring, call.polynomial(index)); });
  });
}

/// Over the integers where the coefficients allow, since a person expects `2x + 2` and `3x - 1` to stay
/// whole.
std::vector<Integer> cleared(const std::vector<Rational>& f, Integer& denominator) {
  for (const Rational& coefficient : f) denominator = lcm(denominator, coefficient.denominator());
  return poly::from_rationals(Integers{}, poly::scale(Rationals{}, f, denominator));
}

Answer gcd_answer(Call& call) {
  if (!call.has_variable()) return answer_of(gcd(call.integers()));
  std::vector<Integer> common;
  for (std::size_t index = 0; index < call.size(); ++index) {
    Integer denominator = 1;
    const std::vector<Integer> f = cleared(call.polynomial(index), denominator);
    common =
        call.modulus() ? poly::gcd(Residues(*call.modulus()), common, f) : poly::gcd(Integers{}, common, f);
  }
  return with_modulus(polynomial_answer(call, common), call.modulus());
}

Answer factor_answer(Call& call) {
  if (!call.has_variable()) return factored_number(call.rational(0));
  Integer denominator = 1;
  const std::vector<Integer> f = cleared(call.polynomial(0), denominator);
  const poly::Factorization<Integer> found =
      call.modulus() ? poly::factor(Residues(*call.modulus()), f) : poly::factor(Integers{}, f);
  const Answer unit = answer_of(Rational(found.unit, denominator));
  std::vector<Answer> powers;
  for (const auto& [base, exponent] : found.factors) {
    const bool is_letter_alone = base.size() == 2 && base[0].is_zero();
    const bool stands_alone = found.factors.size() == 1 && exponent == 1 && unit.text == "1";
    powers.push_back(record_of(is_letter_alone || stands_alone ? "{}" : "({})", "factor exponent",
                               {polynomial_answer(call, base), answer_of(exponent)}));
    if (exponent > 1) powers.back().text += message("^{}", {exponent});
    // A letter goes first, as in x(x - 1).
    if (is_letter_alone) std::swap(powers.front().text, powers.back().text);
  }
  Answer product = record_of("", "unit factors", {unit, joined(powers, "")});
  product.kind = Answer::Kind::term;
  const bool hides_unit = !powers.empty() && (unit.text == "1" || unit.text == "-1");
  product.text =
      (hides_unit ? unit.text.substr(0, unit.text.size() - 1) : unit.text) + joined(powers, "").text;
  return with_modulus(product, call.modulus());
}

Answer division_answer(Call& call) {
  if (!call.has_variable()) {
    const std::vector<Integer> n = call.integers();
    const Integer remainder = mod(n[0], abs(n[1]));
    return record_of("q = {}, r = {}", "quotient remainder",
                     {answer_of((n[0] - remainder) / n[1]), answer_of(remainder)});
  }
  return on_polynomials(call, [&](const auto& ring, auto polynomial) {
    const auto f = polynomial(0);
    const auto division = poly::div_rem(ring, f, polynomial(1));
    return record_of(
        "q = {}, r = {}", "quotient remainder",
        {polynomial_answer(call, division.quotient), polynomial_answer(call, division.remainder)});
  });
}

/// A second argument may name the variable, as in `diff(x^2, x)`.
void require_own_variable(Call& call) {
  if (call.size() == 2 && call.polynomial(1) != std::vector<Rational>{0, 1})
    call[1].refuse(0, "only the variable may follow the polynomial");
}

Answer derivative_answer(Call& call) {
  require_own_variable(call);
  return on_polynomials(call, [&](const auto& ring, auto polynomial) {
    return polynomial_answer(call, poly::derivative(ring, polynomial(0)));
  });
}

Answer integral_answer(Call& call) {
  require_own_variable(call);
  return on_polynomials(call, [&](const auto& ring, auto polynomial) {
    return polynomial_answer(call, poly::integral(ring, polynomial(0)));
  });
}

Answer resultant_answer(Call& call) {
  return on_polynomials(call, [](const auto& ring, auto polynomial) {
    const auto f = polynomial(0);
    return answer_of(poly::resultant(ring, f, polynomial(1)));
  });
}

Answer discriminant_answer(Call& call) {
  return on_polynomials(call, [](const auto& ring, auto polynomial) {
    return answer_of(poly::discriminant(ring, polynomial(0)));
  });
}

Answer irreducible_answer(Call& call) {
  return on_polynomials(call, [](const auto& ring, auto polynomial) {
    return answer_of(poly::is_irreducible(ring, polynomial(0)));
  });
}

Answer roots_answer(Call& call) {
  const std::vector<Rational> f = call.polynomial(0);
  return solutions_of(f, call.variable(), call.modulus());
}

constexpr Function polynomial_function_table[] = {
    {"gcd gcf hcf", 1, any_number, gcd_answer},
    {"factor factorize factorise factorInt ifactor", 1, 1, factor_answer},
    {"divRem divMod divide", 2, 2, division_answer},
    {"expand simplify", 1, 1, [](Call& call) { return answer_to(call[0]); }},
    {"derivative diff", 1, 2, derivative_answer},
    {"integral integrate", 1, 2, integral_answer},
    {"roots zeros", 1, 1, roots_answer},
    {"resultant", 2, 2, resultant_answer},
    {"discriminant", 1, 1, discriminant_answer},
    {"isIrreducible", 1, 1, irreducible_answer},
    {"cyclotomic", 1, 1,
     [](Call& call) { return polynomial_answer(call, poly::cyclotomic(Integers{}, call.integer(0))); }},
};

}  // namespace

std::span<const Function> polynomial_functions() {
  return polynomial_function_table;
}

}  // namespace seminum::calculator
