#include <algorithm>

#include "explain/matrix/matrix_log.hpp"

/// The worked lines that read the solutions from an echelon form.
namespace seminum::explain::matrix {
namespace {

using Solution = seminum::matrix::Solution<Rational>;

/// `2 - 3t`, with a parameter for each vector of the nullspace.
std::string unknown_text(const Solution& solution, std::size_t unknown) {
  const Matrix& directions = solution.nullspace;
  std::string sum;
  if (!solution.x[unknown].is_zero()) add_multiple(sum, solution.x[unknown], "");
  for (std::size_t index = 0; index < directions.rows(); ++index) {
    if (!directions(index, unknown).is_zero())
      add_multiple(sum, directions(index, unknown), directions.rows() == 1 ? "t" : indexed('t', index));
  }
  return sum.empty() ? "0" : sum;
}

std::size_t leading_column(const Vector& row) {
  std::size_t column = 0;
  while (column < row.size() && row[column].is_zero()) ++column;
  return column;
}

}  // namespace

void MatrixLog::write_substitution(const Solution& solution, std::size_t row) {
  const Vector& equation = rows_[row];
  const std::size_t unknown = leading_column(equation);
  const Rational& pivot = equation[unknown];
  std::string right = formula("{}", {equation.back()});
  bool is_plain = true;
  for (std::size_t known = unknown + 1; known < unknowns_; ++known) {
    if (equation[known].is_zero()) continue;
    add_scaled(right, -equation[known], unknown_text(solution, known));
    is_plain = false;
  }
  const std::string name = indexed('x', unknown);
  const std::string value = unknown_text(solution, unknown);
  const std::string note = message(
      is_plain ? "row {} holds only this unknown" : "row {}, with the later unknowns put in", {row + 1});
  if (!field_.try_inverse(pivot))
    return log_.congruence("substitute", "{} * {} = {} and {} = {?}", {pivot, name, right, name, value},
                           note);
  if (pivot != 1) right = formula(right[0] == '-' ? "({})/{}" : "{}/{}", {right, pivot});
  if (right == value) return log_.congruence("substitute", "{} = {?}", {name, value}, note);
  log_.congruence("substitute", "{} = {} = {?}", {name, right, value}, note);
}

void MatrixLog::write_back_substitution(const Solution& solution) {
  std::size_t rank = 0;
  while (rank < rows_.size() && leading_column(rows_[rank]) < unknowns_) ++rank;
  for (std::size_t row = rank; row < rows_.size(); ++row) {
    const Rational& right = rows_[row].back();
    log_.enter_row(echelon_table_, row);
    if (!right.is_zero()) {
      return log_.congruence(
          "contradiction", "0 != {}", {right},
          message("row {} says 0 = {}, which is impossible: there is no solution", {row + 1, right}));
    }
    log_.line("redundant", "0 = 0", {},
              message("row {} has vanished: its equation followed from the others", {row + 1}));
  }
  std::size_t row = rank;
  for (std::size_t unknown = unknowns_; unknown-- > 0 && log_.takes_lines();) {
    if (row > 0 && leading_column(rows_[row - 1]) == unknown) {
      // The table after the echelon form lists these, from the last row up.
      log_.enter_row(echelon_table_ + 1, rank - row);
      write_substitution(solution, --row);
    } else {
      log_.leave_row();
      log_.line("free", "{} = {}", {indexed('x', unknown), unknown_text(solution, unknown)},
                message("column {} has no pivot, so this unknown may take any value", {unknown + 1}));
    }
  }
}

void MatrixLog::write_solution(const Solution& solution) {
  if (!log_.takes_lines()) return;
  log_.modulus = field_.characteristic();
  if (!rows_.empty()) write_back_substitution(solution);
  log_.leave_row();
  if (solution.kind == seminum::matrix::SolutionKind::none) {
    if (rows_.empty())
      log_.line("contradiction", "rank(A) < rank(A | b)", {},
                "b is no combination of the columns: there is no solution");
    return;
  }
  constexpr std::size_t most_listed = 100;
  std::string all = unknowns_ == 0 ? "x = []" : "";
  for (std::size_t unknown = 0; unknown < std::min(unknowns_, most_listed); ++unknown)
    all += formula(unknown == 0 ? "{} = {}" : ", {} = {}",
                   {indexed('x', unknown), unknown_text(solution, unknown)});
  if (unknowns_ > most_listed) all += ", ...";
  const std::size_t parameters = solution.nullspace.rows();
  const char* const notes[] = {"the only solution", "every solution, as the parameter takes every value",
                               "every solution, as the parameters take every value"};
  log_.congruence("conclude", "{}", {all}, notes[std::min<std::size_t>(parameters, 2)]);
}

}  // namespace seminum::explain::matrix
