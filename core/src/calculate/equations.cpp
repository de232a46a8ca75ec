#include "calculate/equations.hpp"

#include <algorithm>

#include "calculate/call.hpp"
#include "calculate/matrix_expression.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/primes/discrete_log.hpp"
#include "seminum/primes/powers.hpp"
#include "text/glyph.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::calculator {
namespace {

struct Sides {
  Fragment left;
  Fragment right;
};

Sides sides_of(const Fragment& equation) {
  const std::vector<Fragment> sides = equation.split("=");
  if (sides.size() != 2) equation.refuse(0, "an equation needs one =, but this has {}", {sides.size() - 1});
  return {sides[0], sides[1]};
}

Expression difference_of(const Fragment& equation, const Modulus& modulus) {
  const auto [left, right] = sides_of(equation);
  for (const Fragment* side : {&left, &right}) {
    if (side->empty()) side->refuse(0, "this side of the equation is empty");
  }
  Fragment difference;
  difference.append("(", left, 0);
  difference.append(left, 0, left.size());
  difference.append(")-(", right, 0);
  difference.append(right, 0, right.size());
  difference.append(")", right, right.size());
  return read_expression(difference, modulus);
}

Answer described(Answer answer, const char* operation, const std::vector<std::string>& inputs,
                 const Modulus& modulus) {
  answer.operation = operation;
  answer.inputs = inputs;
  answer.modulus = modulus;
  return answer;
}

/// `base^x = power`, where the unknown is a whole number.
std::optional<Answer> exponential_answer(const Sides& sides, const Modulus& modulus) {
  const std::size_t caret = sides.left.find("^");
  if (caret == nowhere || sides.left.find("+-*/") != nowhere) return std::nullopt;
  const Fragment exponent = sides.left.part(caret + 1);
  if (exponent.size() != 1 || !text::is_ascii_letter(exponent[0])) return std::nullopt;
  const Integer base = read_whole_number(sides.left.part(0, caret));
  const Rational power = read_number(sides.right);
  Answer answer;
  if (modulus) {
    const std::optional<Integer> least = discrete_log(mod_rational(power, *modulus), base, *modulus);
    answer = least ? equation_of(exponent.text(), answer_of(*least)) : no_solution();
    if (least) answer.note = "the least that is not negative";
  } else {
    const Integer whole =
        power < 1 ? -Integer(ilog(power.denominator(), base)) : ilog(power.numerator(), base);
    if (pow(Rational(base), whole) != power)
      sides.right.refuse(0, "{} is no whole power of {}", {power, base});
    answer = equation_of(exponent.text(), answer_of(whole));
  }
  return described(answer, "exponential", {power.to_string(), base.to_string()}, modulus);
}

/// `a x + b = 0` with roots in a and b.
Answer linear_answer(const Fragment& equation, const Algebraic& difference, VariableKey variable) {
  Algebraic slope;
  Algebraic constant;
  for (Monomial term : difference) {
    if (!term.powers.empty() && term.powers[0].exponent > 1)
      equation.refuse(0, "an equation with a root or i in it must be linear");
    Algebraic& part = term.powers.empty() ? constant : slope;
    term.powers.clear();
    part.push_back(term);
  }
  const Answer root = answer_of(product_of(negated(constant), reciprocal_of(slope)));
  return joined({equation_of(text::spelling_of(variable), root)}, "");
}

Answer system_answer(const std::vector<Fragment>& equations, const Modulus& modulus) {
  Fragment all;
  for (const Fragment& equation : equations) {
    if (!all.empty()) all.append("\n", equation, 0);
    all.append(equation, 0, equation.size());
  }
  matrix::System system;
  try {
    system = matrix::parse_system(all.text());
  } catch (const Error& error) {
    all.rethrow_read(error);
  }
  return described(solutions_of(system, modulus), "system", {all.text()}, modulus);
}

Answer single_answer(const Fragment& equation, const Modulus& modulus) {
  const Sides sides = sides_of(equation);
  if (has_matrix(equation))
    return answer_of(matrix_answer(sides.left, modulus).text == matrix_answer(sides.right, modulus).text);
  if (const std::optional<Answer> answer = exponential_answer(sides, modulus)) return *answer;
  // The reader of polynomials takes no bare index, as in x1 + x2, and modulo m only one variable.
  const std::vector<VariableKey> typed = variables_in(equation);
  const bool has_index = !typed.empty() && static_cast<std::uint32_t>(typed[0]) != 0;
  if (typed.size() > 1 && (modulus || has_index)) return system_answer({equation}, modulus);
  const Expression difference = difference_of(equation, modulus);
  const std::vector<VariableKey> unknowns = variables_of(difference.numerator);
  if (difference.variable == 0) return answer_of(difference.numerator.empty());
  if (unknowns.size() > 1) return system_answer({equation}, modulus);
  const VariableKey unknown = unknowns.empty() ? difference.variable : unknowns[0];
  const auto f = as_polynomial(difference.numerator);
  if (!f) return unknowns.empty() ? no_solution() : linear_answer(equation, difference.numerator, unknown);
  const Answer answer = solutions_of(*f, unknown, modulus,
                                     as_polynomial(difference.divisors).value_or(std::vector<Rational>{1}));
  if (!modulus || f->size() != 2)
    return described(answer, "equation", {text_of(difference.numerator)}, modulus);
  return described(answer, "congruence", {(*f)[1].to_string(), mod_rational(-(*f)[0], *modulus).to_string()},
                   modulus);
}

/// Linear congruences in one unknown, each with a modulus of its own.
Answer remainders_answer(const std::vector<Fragment>& equations, const std::vector<Modulus>& moduli) {
  std::vector<Integer> values;
  std::vector<Integer> periods;
  VariableKey unknown = 0;
  for (std::size_t index = 0; index < equations.size(); ++index) {
    if (!moduli[index]) equations[index].refuse(0, "this needs a modulus, as the others have theirs");
    const Expression difference = difference_of(equations[index], moduli[index]);
    std::vector<Rational> f = *as_polynomial(difference.numerator);
    if (f.size() > 2 || (unknown != 0 && difference.variable != unknown))
      equations[index].refuse(0, "congruences with several moduli must be linear, and in one unknown");
    unknown = difference.variable;
    f.resize(2);
    const std::optional<Congruence> own =
        solve_congruence(f[1].numerator(), -f[0].numerator(), *moduli[index]);
    if (!own) return no_solution();
    values.push_back(own->value);
    periods.push_back(own->modulus);
  }
  Answer answer = answer_of(crt(values, periods));
  if (answer.value.fields != nullptr && unknown != 0) answer.text.replace(0, 1, text::spelling_of(unknown));
  return described(answer, "crt", {answer_of(values).text, answer_of(periods).text}, std::nullopt);
}

Answer alternatives_answer(const std::vector<Fragment>& alternatives, const Modulus& modulus) {
  std::vector<Answer> solved;
  std::vector<CalculatedValue> roots;
  const std::string ending = with_modulus({}, modulus).text;
  for (const Fragment& alternative : alternatives) {
    Answer answer = single_answer(alternative, modulus);
    if (answer.text == "true") return answer;
    if (!answer.value.items || answer.value.items->empty()) continue;
    for (const CalculatedValue& root : *answer.value.items) roots.push_back(root);
    if (!answer.text.ends_with(ending))
      alternative.refuse(0, "this has too many solutions to list beside others");
    answer.text.resize(answer.text.size() - ending.size());
    solved.push_back(answer);
  }
  Answer all = solved.empty() ? no_solution() : with_modulus(joined(solved, " or "), modulus);
  all.value.items = roots;
  return all;
}

/// Takes off the modulus after the right side. `x mod 5 = 3` is a congruence too, and `17 mod 5 = 7` is
/// false.
Modulus take_equation_modulus(Fragment& equation) {
  const std::size_t sign = equation.text().rfind('=');
  if (sign == nowhere) return std::nullopt;
  Fragment left = equation.part(0, sign);
  Fragment right = equation.part(sign + 1);
  Modulus modulus = take_modulus(right);
  if (!modulus && !variables_in(left).empty()) {
    modulus = take_modulus(left);
    if (modulus && (read_number(right) / *modulus).floor() != 0)
      right.refuse(0, "no remainder modulo {} is this", {*modulus});
  }
  left.append(" = ", equation, sign);
  left.append(right, 0, right.size());
  equation = left;
  return modulus;
}

/// A comma between a digit and three more groups them, and any other parts equations.
std::vector<Fragment> equations_in(const Fragment& typed) {
  std::vector<Fragment> equations;
  for (const Fragment& line : typed.split(";\n", "and")) {
    std::size_t begin = 0;
    for (std::size_t comma = line.find(","); comma != nowhere; comma = line.find(",", comma + 1)) {
      const bool groups_digits = text::is_digit(line[comma - 1]) &&
                                 line.text().find_first_not_of("0123456789", comma + 1) >= comma + 4 &&
                                 comma + 3 < line.size();
      if (groups_digits) continue;
      equations.push_back(line.part(begin, comma));
      begin = comma + 1;
    }
    equations.push_back(line.part(begin));
  }
  std::erase_if(equations, [](const Fragment& equation) { return equation.empty(); });
  return equations;
}

}  // namespace

Answer answer_to_equations(const Fragment& typed, Modulus modulus) {
  std::vector<Fragment> equations = equations_in(typed);
  std::vector<Modulus> moduli;
  std::size_t with_own = 0;
  for (Fragment& equation : equations) {
    moduli.push_back(take_equation_modulus(equation));
    with_own += moduli.back() ? 1 : 0;
    equation = with_values(equation);
  }
  // A modulus after the last equation alone is for them all.
  if (moduli.back()) modulus = moduli.back();
  const bool is_shared =
      with_own == (moduli.back() ? 1 : 0) ||
      std::all_of(moduli.begin(), moduli.end(), [&](const Modulus& own) { return own == modulus; });
  if (!is_shared) return remainders_answer(equations, moduli);
  if (equations.size() > 1) return system_answer(equations, modulus);
  const std::vector<Fragment> alternatives = equations[0].split("", "or");
  return alternatives.size() > 1 ? alternatives_answer(alternatives, modulus)
                                 : single_answer(equations[0], modulus);
}

}  // namespace seminum::calculator
