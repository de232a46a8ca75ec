#include "calculate/algebraic.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/primes/powers.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::calculator {
namespace {

constexpr std::size_t shown_digits = 12;

/// Without its sign. A number runs straight into a letter, as in `2x*y`; all other factors have a star.
std::string term_text(const Monomial& term, const Rational& scale) {
  std::string factors;
  const auto add = [&](const std::string& factor) { factors += factors.empty() ? factor : '*' + factor; };
  if (abs(term.radicand) != 1) add("sqrt(" + abs(term.radicand).to_string() + ')');
  if (term.radicand.is_negative()) add("i");
  for (const VariablePower& power : term.powers)
    add(message(power.exponent == 1 ? "{}" : "{}^{}", {text::spelling_of(power.variable), power.exponent}));
  const Rational size = abs(term.coefficient) * scale;
  if (factors.empty()) return size.to_string();
  if (size == 1) return factors;
  // 2e + 3 could be one number.
  return size.to_string() + (term.radicand != 1 || factors[0] == 'e' ? "*" : "") + factors;
}

std::string rounded_text(const Rational& value) {
  if (value.is_zero()) return "0";
  const Rational size = abs(value);
  const auto digits_before = [](const Rational& large) { return static_cast<int>(ilog(large.floor(), 10)); };
  const int exponent = size >= 1 ? digits_before(size) : -1 - digits_before(reciprocal(size));
  const bool is_plain = exponent > -7 && exponent < static_cast<int>(shown_digits) - 1;
  std::string digits = is_plain ? value.to_decimal(shown_digits - 1 - exponent)
                                : (value / pow(Rational(10), exponent)).to_decimal(shown_digits - 1);
  digits.resize(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return is_plain ? digits : message("{}e{}", {digits, exponent});
}

}  // namespace

std::string text_of(const Algebraic& a) {
  if (a.empty()) return "0";
  Integer denominator = 1;
  double bits = 0;
  const bool has_one_denominator = variables_of(a).empty() && !as_rational(a);
  for (const Monomial& term : a) {
    bits += static_cast<double>(term.coefficient.numerator().bit_length() +
                                term.coefficient.denominator().bit_length());
    if (has_one_denominator) denominator = lcm(denominator, term.coefficient.denominator());
  }
  if (0.3 * bits > limits::formula_length)
    fail(ErrorCode::limit_exceeded, "the answer has more than the limit of {} characters",
         {limits::formula_length});
  std::string out;
  for (const Monomial& term : a) {
    const bool is_negative = term.coefficient.sign() < 0;
    out += out.empty() ? (is_negative ? "-" : "") : (is_negative ? " - " : " + ");
    out += term_text(term, denominator);
  }
  if (denominator == 1) return out;
  return message(a.size() == 1 ? "{}/{}" : "({})/{}", {out, denominator.to_string()});
}

std::string approximation_of(const Rational& re, const Rational& im) {
  if (im.is_zero()) return rounded_text(re);
  if (re.is_zero()) return rounded_text(im) + "*i";
  return message(im.sign() < 0 ? "{} - {}*i" : "{} + {}*i", {rounded_text(re), rounded_text(abs(im))});
}

std::string approximation_of(const Algebraic& a) {
  // Roots of distinct squarefree numbers are independent, so terms cannot cancel beyond some precision.
  for (std::size_t places = 2 * shown_digits;; places *= 2) {
    const Integer scale = pow(Integer(10), places);
    Rational values[2];
    Rational errors[2];
    for (const Monomial& term : a) {
      const std::size_t part = term.radicand.is_negative() ? 1 : 0;
      values[part] += term.coefficient * Rational(isqrt(abs(term.radicand) * scale * scale), scale);
      errors[part] += abs(term.coefficient) / scale;
    }
    const Integer margin = pow(Integer(10), shown_digits + 4);
    if (abs(values[0]) >= errors[0] * margin && abs(values[1]) >= errors[1] * margin)
      return approximation_of(values[0], values[1]);
  }
}

}  // namespace seminum::calculator
