#include "calculate/call.hpp"
#include "calculate/equations.hpp"
#include "calculate/in_ring.hpp"
#include "calculate/matrix_expression.hpp"
#include "seminum/matrix/determinant.hpp"
#include "seminum/matrix/lll.hpp"
#include "seminum/matrix/normal_forms.hpp"
#include "seminum/matrix/solve.hpp"
#include "seminum/modular/modular.hpp"
#include "text/glyph.hpp"

namespace seminum::calculator {
namespace {

/// Calls `work(ring, a)` on the first argument.
template <class Work>
auto on_matrix(Call& call, Work work) {
  const matrix::Matrix<Rational> a = read_matrix(call[0], call.modulus());
  return in_ring(call.modulus(),
                 [&](const auto& ring) { return work(ring, matrix::from_rationals(ring, a)); });
}

matrix::Matrix<Integer> whole_matrix(Call& call) {
  return matrix::from_rationals(Integers{}, read_matrix(call[0]));
}

std::vector<Rational> characteristic_polynomial(Call& call) {
  return on_matrix(call, [](const auto& ring, const auto& a) -> std::vector<Rational> {
    return as_rationals(matrix::char_poly(ring, a));
  });
}

Answer inverse_answer(Call& call) {
  if (call.size() == 2) return answer_of(mod_inverse(call.integer(0), call.integer(1)));
  if (!has_matrix(call[0])) return answer_of(reciprocal(call.rational(0)));
  return on_matrix(call, [](const auto& ring, const auto& a) { return answer_of(matrix::inverse(ring, a)); });
}

Answer determinant_answer(Call& call) {
  return on_matrix(call, [](const auto& ring, const auto& a) { return answer_of(matrix::det(ring, a)); });
}

Answer rank_answer(Call& call) {
  return on_matrix(call, [](const auto& ring, const auto& a) { return answer_of(matrix::rank(ring, a)); });
}

Answer echelon_answer(Call& call) {
  return on_matrix(call, [](const auto& ring, const auto& a) { return answer_of(matrix::rref(ring, a)); });
}

Answer nullspace_answer(Call& call) {
  Answer basis =
      on_matrix(call, [](const auto& ring, const auto& a) { return answer_of(matrix::nullspace(ring, a)); });
  basis.note = "the rows are a basis";
  return basis;
}

Answer trace_answer(Call& call) {
  const matrix::Matrix<Rational> a = read_matrix(call[0]);
  if (a.rows() != a.columns())
    call[0].refuse(0, "a trace needs a square matrix, but this is {} x {}", {a.rows(), a.columns()});
  Rational trace;
  for (std::size_t index = 0; index < a.rows(); ++index) trace += a(index, index);
  return answer_of(trace);
}

Answer eigenvalues_answer(Call& call) {
  return solutions_of(characteristic_polynomial(call), VariableKey{U'λ'} << 32, call.modulus());
}

Answer solve_answer(Call& call) {
  if (call.size() == 2 && has_matrix(call[0]) && call[0].text().find('=') == nowhere) {
    const matrix::Matrix<Rational> right = read_matrix(call[1]);
    matrix::System system{read_matrix(call[0]), {right.entries().begin(), right.entries().end()}, {}, {}};
    for (std::size_t column = 1; column <= system.a.columns(); ++column)
      system.variables.push_back(message("x{}", {column}));
    return solutions_of(system, call.modulus());
  }
  Fragment equations;
  for (std::size_t index = 0; index < call.size(); ++index) {
    const bool is_bracketed =
        text::is_one_of(call[index][0], "[{") && call[index].after(0) == call[index].size();
    const Fragment own = is_bracketed ? call[index].part(1, call[index].size() - 1) : call[index];
    const bool is_equation = own.find("=") != nowhere;
    // What follows the equations names their unknowns, which are found anyway.
    if (index > 0 && !is_equation) break;
    if (index > 0) equations.append(";", own, 0);
    equations.append(own, 0, own.size());
    if (!is_equation) equations.append(" = 0", own, own.size());
  }
  return answer_to_equations(equations, call.modulus());
}

constexpr Function matrix_function_table[] = {
    {"det determinant", 1, 1, determinant_answer},
    {"inverse inv", 1, 2, inverse_answer},
    {"matrix array", 1, 1, [](Call& call) { return answer_of(read_matrix(call[0])); }},
    {"transpose", 1, 1, [](Call& call) { return answer_of(matrix::transpose(read_matrix(call[0]))); }},
    {"trace tr", 1, 1, trace_answer},
    {"rank", 1, 1, rank_answer},
    {"rref", 1, 1, echelon_answer},
    {"nullspace kernel null", 1, 1, nullspace_answer},
    {"charPoly", 1, 1,
     [](Call& call) { return answer_of(from_polynomial(characteristic_polynomial(call), letter_x)); }},
    {"eigenvalues eig eigenvals eigvals", 1, 1, eigenvalues_answer},
    {"hermite hnf", 1, 1, [](Call& call) { return answer_of(matrix::hermite(whole_matrix(call)).h); }},
    {"smith snf", 1, 1, [](Call& call) { return answer_of(matrix::smith(whole_matrix(call)).s); }},
    {"lll", 1, 1, [](Call& call) { return answer_of(matrix::lll(whole_matrix(call))); }},
    {"solve", 1, any_number, solve_answer},
};

}  // namespace

std::span<const Function> matrix_functions() {
  return matrix_function_table;
}

}  // namespace seminum::calculator
