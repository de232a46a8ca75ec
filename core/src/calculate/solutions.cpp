#include <algorithm>

#include "base/finite.hpp"
#include "calculate/equations.hpp"
#include "calculate/in_ring.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/matrix/solve.hpp"
#include "seminum/poly/divide.hpp"
#include "seminum/poly/exact_roots.hpp"
#include "text/polynomial/variable.hpp"

namespace seminum::calculator {
namespace {

/// More solutions of a linear congruence than this are given as one class.
constexpr int most_listed_solutions = 20;

Answer any_of(const std::vector<Answer>& alternatives) {
  Answer answer = joined(alternatives, " or ");
  if (alternatives.empty()) answer.text = no_solution().text;
  return answer;
}

Answer residue_solutions(const std::vector<Rational>& f, const std::string& name, Integer modulus) {
  const std::vector<Integer> residues = poly::from_rationals(Residues(modulus), f);
  std::vector<Integer> roots;
  if (residues.size() == 2 && gcd(residues[1], modulus) > most_listed_solutions) {
    const std::optional<Congruence> all = solve_congruence(residues[1], -residues[0], modulus);
    if (all) roots = {all->value};
    if (all) modulus = all->modulus;
  } else {
    roots = poly::roots(Residues(modulus), residues);
  }
  std::vector<Answer> alternatives;
  alternatives.reserve(roots.size());
  for (const Integer& root : roots) alternatives.push_back(equation_of(name, answer_of(root)));
  return with_modulus(any_of(alternatives), roots.empty() ? Modulus() : modulus);
}

Answer root_answer(const poly::ExactRoot& root) {
  const std::vector<Integer>& minimal = root.minimal_polynomial;
  if (minimal.size() == 2) return answer_of(Rational(-minimal[0], minimal[1]));
  Answer answer;
  answer.text = root.text.value_or("");
  if (root.text) answer.value.item = answer.text;
  if (root.text && root.text->find_first_of("(/") == nowhere) return answer;
  const bool fits = !is_infinite(root.re) && !is_infinite(root.im);
  answer.approximation =
      fits ? approximation_of(Rational::from_double(root.re), Rational::from_double(root.im)) : "...";
  return answer;
}

/// `x1` as `x_1`, and a Greek letter by its name.
VariableKey key_named(const std::string& name) {
  return text::key_of(text::token_at(name, 0, text::Dialect::equation, text::read_unknown));
}

/// t, or the first letter before it that is no unknown's.
VariableKey parameter_for(const std::vector<VariableKey>& unknowns) {
  VariableKey letter = 't';
  while (std::any_of(unknowns.begin(), unknowns.end(), [&](VariableKey key) { return key >> 32 == letter; }))
    letter = letter == 'j' ? U'α' : letter < U'α' ? letter - 1 : letter + 1;
  return letter << 32;
}

}  // namespace

Answer solutions_of(const std::vector<Rational>& f, VariableKey variable, const Modulus& modulus,
                    const std::vector<Rational>& avoided) {
  const std::string name = text::spelling_of(variable);
  if (f.empty()) {
    Answer always = answer_of(true);
    always.note =
        message(avoided.size() > 1 ? "for every {} that makes no divisor 0" : "for every {}", {name});
    return always;
  }
  if (modulus) return residue_solutions(f, name, *modulus);
  std::vector<Answer> roots;
  std::vector<Answer> exact;
  std::string note;
  for (const poly::ExactRoot& root : poly::exact_roots(f)) {
    const std::vector<Rational> minimal = as_rationals(root.minimal_polynomial);
    if (poly::div_rem(Rationals{}, avoided, minimal).remainder.empty()) continue;
    const Answer value = root_answer(root);
    roots.push_back(equation_of(name, value));
    // Roots without radicals are exactly described by their minimal polynomial, once for them all.
    if (!root.text) roots.back().text = text_of(from_polynomial(minimal, variable)) + " = 0";
    const auto is_same = [&](const Answer& other) { return other.text == roots.back().text; };
    if (root.text || std::none_of(exact.begin(), exact.end(), is_same)) exact.push_back(roots.back());
    if (root.multiplicity > 1 && root.text)
      note += message(note.empty() ? "{} counts {} times" : ", {} {} times", {value.text, root.multiplicity});
  }
  Answer answer = any_of(roots);
  answer.text = any_of(exact).text;
  answer.note = note;
  return answer;
}

Answer solutions_of(const matrix::System& system, const Modulus& modulus) {
  const auto solution = in_ring(modulus, [&](const auto& ring) -> matrix::Solution<Rational> {
    auto right = poly::from_rationals(ring, system.b);
    right.resize(system.b.size());
    const auto found = matrix::solve(ring, matrix::from_rationals(ring, system.a), right);
    return {found.kind, as_rationals(found.x), as_rationals(found.nullspace)};
  });
  if (solution.kind == matrix::SolutionKind::none) return no_solution();
  std::vector<VariableKey> unknowns(system.variables.size());
  std::transform(system.variables.begin(), system.variables.end(), unknowns.begin(), key_named);
  const std::size_t free = solution.nullspace.rows();
  const VariableKey parameter = parameter_for(unknowns);
  std::vector<Answer> values;
  std::vector<Answer> names(unknowns.size());
  for (std::size_t column = 0; column < unknowns.size(); ++column) {
    Algebraic value = constant_of(solution.x[column]);
    // After the constant, as in 3 - t, and so not collected.
    for (std::size_t row = 0; row < free; ++row) {
      const VariableKey own = parameter + static_cast<VariableKey>(free == 1 ? 0 : row + 2);
      for (const Monomial& term : from_polynomial({0, solution.nullspace(row, column)}, own))
        value.push_back(term);
    }
    Answer shown = answer_of(solution.x[column]);
    shown.text = text_of(value);
    if (free > 0) shown.approximation.clear();
    values.push_back(equation_of(text::spelling_of(unknowns[column]), shown));
    names[column].value.item = system.variables[column];
  }
  const Answer all = joined(values, ", ");
  Answer answer =
      record_of("{}", "x nullspace variables", {all, answer_of(solution.nullspace), list_of(names)});
  answer.approximation = all.approximation;
  if (free == 1) answer.note = "for any " + text::spelling_of(parameter);
  if (free > 1) answer.note = message("for any values of the {} parameters", {free});
  return with_modulus(answer, modulus);
}

}  // namespace seminum::calculator
