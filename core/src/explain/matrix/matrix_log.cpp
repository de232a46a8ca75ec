#include "explain/matrix/matrix_log.hpp"

#include "integer/divide/divide.hpp"
#include "modular/congruence/congruence.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::explain::matrix {
namespace {

using seminum::matrix::Step;

/// `R2`, `3 R2` or `(3/4) R2`.
std::string multiple_of_row(const Rational& factor, std::size_t row) {
  return message(factor == 1           ? "R{}"
                 : factor.is_integer() ? "{} R{}"
                                       : "({}) R{}",
                 {factor == 1 ? Rational(row + 1) : factor, row + 1});
}

std::string describe_operation(const Step& step) {
  const Rational* numbers = step.numbers.begin();
  const std::size_t row = step.row + 1;
  if (step.kind == Step::Kind::swap)
    return message("swap R{} and R{}",
                   {std::min(step.row, step.other) + 1, std::max(step.row, step.other) + 1});
  if (step.kind == Step::Kind::scale || step.kind == Step::Kind::append)
    return message("R{} := {}", {row, multiple_of_row(numbers[0], step.other)});
  const bool crosses = step.kind == Step::Kind::cross_multiply;
  const Rational& factor = numbers[crosses ? 1 : 0];
  const bool divides = crosses && numbers[2] != 1;
  return message(divides ? "R{} := ({} {} {}) / {}" : "R{} := {} {} {}",
                 {row, multiple_of_row(crosses ? numbers[0] : 1, step.row), factor.sign() < 0 ? "+" : "-",
                  multiple_of_row(abs(factor), step.other), numbers[divides ? 2 : 0]});
}

}  // namespace

MatrixLog::MatrixLog(const CountingRing& ring, std::size_t unknowns)
    : field_(ring.characteristic().is_zero() ? CountingRing::rationals()
                                             : CountingRing::residues(ring.characteristic())),
      unknowns_(unknowns),
      log_(ring.characteristic()) {}

MatrixLog::~MatrixLog() = default;

void MatrixLog::add(const char* id, const char* title, std::initializer_list<const char*> columns,
                    std::initializer_list<CellSource> cells, std::span<const Rational> entries) const {
  if (entries.size() > limits::step_columns) {
    entries = entries.first(limits::step_columns);
    log_.truncate();
  }
  if (title != title_) {
    title_ = title;
    table_ = log_.table(id, title, columns);
    for (std::size_t index = 0; index < entries.size(); ++index)
      log_.column(message(unknowns_ == 0 ? "c{}" : index < unknowns_ ? "x{}" : "b", {index + 1}));
  }
  std::vector<CellSource> row(cells);
  for (const Rational& entry : entries) row.emplace_back(entry);
  log_.row(table_, row);
}

void MatrixLog::add_operation(const Step& step) const {
  const bool is_swap = step.kind == Step::Kind::swap;
  // A swap changes two rows, and is listed once for each under one number.
  if (!is_swap || step.row < step.other) {
    ++operations_;
    swaps_ += is_swap ? 1 : 0;
    log_.count("rowOperations");
    log_.count("swaps", is_swap ? 1 : 0);
  }
  if (step.kind == Step::Kind::cross_multiply) {
    const std::uint64_t changed = step.entries.size() - 1 - step.numbers.begin()[3].numerator().to_uint64();
    log_.count({changed, 2 * changed, step.other == 0 ? 0 : changed});
  }
  if (operations_ > limits::step_rows) {
    log_.truncate();
    log_.leave_row();
  } else {
    add("operations", "Row operations", {"step", "operation", "row", "using"},
        {operations_, describe_operation(step), step.row + 1, step.other + 1}, step.entries);
  }
  write_operation(step);
}

void MatrixLog::add_residue(std::size_t index, const Integer& prime, const Integer& residue) const {
  // Past this the running value is too long to read, and would cost more than the determinant.
  constexpr std::size_t most_joined_bits = 2048;
  is_counted_ = false;
  log_.count("primes");
  const bool is_joined = joined_.modulus.bit_length() < most_joined_bits;
  if (is_joined) joined_ = *intersect(joined_, {residue, prime});
  const Integer value = centred(joined_.value, joined_.modulus);
  add("residues", "The determinant modulo each prime", {"i", "prime", "residue", "value so far"},
      {index + 1, prime, residue, is_joined ? CellSource(value) : CellSource("")});
  if (!rows_.empty()) return write_diagonal("residue", residue);
  const bool joins = is_joined && index > 0;
  log_.line(
      "residue", joins ? "det({}) = {?} (mod {}) => det({}) = {} (mod {})" : "det({}) = {?} (mod {})",
      {whole_name_, residue, prime, whole_name_, value, joined_.modulus},
      joins ? "by elimination, and then the Chinese remainder theorem" : "by elimination modulo this prime");
}

void MatrixLog::operator()(const Step& step) const {
  const Rational* numbers = step.numbers.begin();
  const std::size_t row = step.row + 1;
  switch (step.kind) {
    case Step::Kind::first_form:
      log_.count("rowOperations", 0);
      log_.count("swaps", 0);
      keep_row(step);
      return add("start", "Start", {"row"}, {row}, step.entries);
    case Step::Kind::last_form:
      add("echelon", "Echelon form", {"row"}, {row}, step.entries);
      echelon_table_ = table_;
      return;
    case Step::Kind::substitute:
      return add("back-substitution", "Back substitution",
                 {"unknown", "right side less known terms", "pivot", "value"},
                 {row, numbers[0], numbers[1], numbers[2]});
    case Step::Kind::cramer:
      add("cramer", "Cramer's rule", {"unknown", "determinant with b in its column", "determinant", "value"},
          {row, numbers[0], numbers[1], numbers[2]});
      return log_.congruence("quotient", "x_{} = D_{}/D = {}/{} = {?}",
                             {row, row, numbers[0], numbers[1], numbers[2]}, "Cramer's rule");
    case Step::Kind::minor:
      log_.leave_row();
      return write_minor(step);
    case Step::Kind::prime:
      log_.modulus = numbers[0].numerator();
      return log_.line("prime", "{} > 2 * 2^{}", {numbers[0], numbers[1]}, "a prime past twice the bound");
    case Step::Kind::bound:
      add("bound", "Hadamard's bound", {"the determinant is below 2 to the power"}, {numbers[0]});
      return log_.line("bound", "abs(det({})) < 2^{}", {whole_name_, numbers[0]},
                       "Hadamard's bound, from the lengths of the rows");
    case Step::Kind::residue:
      return add_residue(step.row, numbers[0].numerator(), numbers[1].numerator());
    case Step::Kind::digit:
      is_counted_ = false;
      log_.count("digits");
      if (step.row == 0) title_ = nullptr;
      add("digits", "Lifting: the digits of the multiplier times a solution, in radix p",
          {"place", "p", "multiplier"}, {step.row, numbers[0], numbers[1]}, step.entries);
      if (!log_.takes_lines()) return;
      return log_.line("digit", "d_{} = {}", {step.row, vector_text(step.entries)},
                       message(numbers[1] == 1 ? "the next digit of each unknown, in radix {}"
                                               : "the next digit, in radix {}, of {} times each unknown",
                               {numbers[0], numbers[1]}));
    case Step::Kind::reconstruct:
      add("reconstruction", "Rational reconstruction of a combination of the unknowns, for its denominator",
          {"residue", "modulus", "fraction"}, {numbers[0], numbers[1], numbers[2]});
      return log_.line("reconstruct", "{} = {?} (mod {})", {numbers[0], numbers[2], numbers[1]},
                       "a combination of the unknowns as a short fraction, whose denominator they share");
    default:
      return add_operation(step);
  }
}

}  // namespace seminum::explain::matrix
