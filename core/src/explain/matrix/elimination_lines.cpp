#include "explain/matrix/matrix_log.hpp"

/// The worked lines of a MatrixLog, as the steps arrive.
namespace seminum::explain::matrix {

using seminum::matrix::Step;

void MatrixLog::write_subtraction(const Step& step) const {
  const Vector& before = rows_[step.row];
  const Vector& used = rows_[step.other];
  std::size_t column = 0;
  while (used[column].is_zero()) ++column;
  const char* note = "clears column {}: the multiplier is {} over the pivot {}";
  if (!step.entries[column].is_zero()) note = "column {} has no unit, so Euclid's algorithm divides {} by {}";
  log_.subtraction(step.row < step.other ? "clear-above" : "eliminate", 'R', step.row, step.other,
                   *step.numbers.begin(), before, used, step.entries,
                   message(note, {column + 1, before[column], used[column]}));
}

void MatrixLog::write_cross_multiplication(const Step& step) const {
  const Rational* numbers = step.numbers.begin();
  std::string operation;
  add_multiple(operation, numbers[0], indexed('R', step.row));
  add_multiple(operation, -numbers[1], indexed('R', step.other));
  std::string values;
  add_scaled(values, numbers[0], vector_text(rows_[step.row]));
  add_scaled(values, -numbers[1], vector_text(rows_[step.other]));
  const bool divides = numbers[2] != 1;
  const char* quotient = divides ? "({})/{}" : "{}";
  log_.line("eliminate", "{} <- {}: {} = {?}",
            {indexed('R', step.row), formula(quotient, {operation, numbers[2]}),
             formula(quotient, {values, numbers[2]}), vector_text(step.entries)},
            message(divides ? "cross-multiplying clears column {}, and the pivot before divides every entry"
                            : "cross-multiplying clears column {} without fractions",
                    {numbers[3] + 1}));
}

void MatrixLog::write_operation(const Step& step) const {
  if (!log_.takes_lines()) return;
  const std::string name = indexed('R', step.row);
  if (step.kind == Step::Kind::swap) {
    // It is reported for each of its two rows, and written once both have moved.
    if (step.row > step.other)
      log_.line("swap", "{} <-> {}", {indexed('R', step.other), name},
                "brings up a row that can give the pivot");
  } else if (step.kind == Step::Kind::subtract) {
    write_subtraction(step);
  } else if (step.kind == Step::Kind::cross_multiply) {
    write_cross_multiplication(step);
  } else {
    const bool appends = step.kind == Step::Kind::append;
    std::string operation;
    add_multiple(operation, *step.numbers.begin(), indexed('R', step.other));
    log_.congruence(
        appends ? "append" : "scale", "{} <- {}: {} * {} = {?}",
        {name, operation, *step.numbers.begin(), vector_text(rows_[step.other]), vector_text(step.entries)},
        appends ? "the pivot is no unit, so the multiple in which it vanishes is a new row"
                : "makes the pivot 1");
  }
  keep_row(step);
}

void MatrixLog::keep_row(const Step& step) const {
  if (!log_.takes_lines()) return;
  if (step.row >= rows_.size()) rows_.resize(step.row + 1);
  rows_[step.row] = Vector(step.entries.begin(), step.entries.end());
}

void MatrixLog::write_minor(const Step& step) const {
  if (!log_.takes_lines()) return;
  const bool is_denominator = step.other == 0;
  const Rational& value = *step.numbers.begin();
  const Rational* entry = step.entries.data();
  const std::string name = is_denominator ? "D" : indexed('D', step.other - 1);
  std::string drawn = formula(
      "det({})", {matrix_text(Matrix(step.row, step.row, Vector(entry, entry + step.entries.size())))});
  if (step.row == 2) drawn += formula(" = {} * {} - {} * {}", {entry[0], entry[3], entry[1], entry[2]});
  const char* note = "b takes the place of column {}";
  if (is_denominator && step.row < unknowns_) {
    note = "the rule needs a regular square, so take a largest one, and 0 for the other unknowns";
  } else if (is_denominator) {
    note = "the determinant of the coefficients";
  }
  log_.congruence(is_denominator ? "denominator" : "numerator", "{} = {} = {?}", {name, drawn, value},
                  message(note, {step.other}));
}

void MatrixLog::write_cleared(const seminum::matrix::Operand& operand) {
  log_.modulus = 0;
  if (operand.denominators.empty()) return;
  whole_name_ = "B";
  log_.line("clear", "B = {}", {matrix_text(operand.numerators)}, "each row times its common denominator");
}

void MatrixLog::write_determinant(const Rational& value, seminum::matrix::DetAlgorithm algorithm,
                                  const Integer& denominator) {
  if (!log_.takes_lines()) return;
  log_.modulus = field_.characteristic();
  log_.leave_row();
  if (algorithm == seminum::matrix::DetAlgorithm::gauss && !rows_.empty())
    return write_diagonal("conclude", value);
  std::string steps;
  const char* note = "an empty product is 1";
  if (algorithm == seminum::matrix::DetAlgorithm::bareiss && !rows_.empty()) {
    if (swaps_ > 0 || denominator != 1)
      steps = formula(swaps_ == 0 ? "{}" : "(-1)^{} * {}",
                      {swaps_ == 0 ? CellSource(rows_.back().back()) : swaps_, rows_.back().back()});
    note = "the last entry is the determinant, and each swap changes the sign";
  } else if (joined_.modulus != 1) {
    if (denominator != 1) steps = "det(B)";
    note = "the modulus is past twice the bound, so only this value fits";
  }
  if (denominator != 1) steps += formula(" / {}", {denominator});
  if (!steps.empty()) steps += " = ";
  log_.congruence("conclude", ("det(A) = " + steps + "{?}").c_str(), {value}, note);
}

void MatrixLog::write_diagonal(const char* kind, const Rational& value) const {
  if (!log_.takes_lines()) return;
  std::string product = swaps_ == 0 ? "" : formula("(-1)^{}", {swaps_});
  for (std::size_t index = 0; index < rows_.size(); ++index)
    product += formula(product.empty() ? "{}" : " * {}", {rows_[index][index]});
  log_.congruence(kind, "det({}) = {} = {?}", {whole_name_, product, value},
                  swaps_ == 0 ? "the product of the diagonal"
                              : "the product of the diagonal, and each swap changes the sign");
}

}  // namespace seminum::explain::matrix
