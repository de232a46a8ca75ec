#include "values/matrices.hpp"

#include "base/fail.hpp"
#include "ring/dividing_ring.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/text/matrix.hpp"

namespace seminum::bindings {
namespace {

/// False, part of the way through, at the first entry that is text or a fraction.
bool take_plain_integers(Arguments& in, const Integer& modulus, matrix::Matrix<Integer>& a) {
  if (in.peek() != Tag::list) return false;
  const std::size_t rows = in.begin_list();
  for (std::size_t row = 0; row < rows; ++row) {
    const std::size_t columns = begin_row(in, row, {rows, a.columns()});
    if (row == 0) a = matrix::Matrix<Integer>(rows, columns);
    require_residue_count(rows * columns, modulus);
    const std::span<Integer> entries = a.row(row);
    for (std::size_t column = 0; column < columns; ++column) {
      column += in.take_word_integers(entries.subspan(column));
      if (column == columns) break;
      if (in.peek() == Tag::text || in.peek() == Tag::rational) return false;
      entries[column] = in.take_integer();
    }
    if (!modulus.is_zero()) {
      for (Integer& entry : entries) {
        if (entry.is_negative() || entry >= modulus) entry = mod(entry, modulus);
      }
    }
    in.end_list();
  }
  in.end_list();
  return true;
}

}  // namespace

CountingRing take_dividing_ring(Arguments& in) {
  return dividing_ring(take_counting_ring(in));
}

std::size_t begin_row(Arguments& in, std::size_t row, matrix::Shape shape) {
  const std::size_t columns = in.begin_list();
  if (row == 0) matrix::require_dimensions({shape.rows, columns});
  if (row > 0) matrix::detail::require_row_length(row, columns, shape.columns);
  return columns;
}

matrix::Matrix<Rational> take_written_matrix(Arguments& in) {
  return matrix::parse(in.take_text());
}

matrix::Matrix<Rational> take_matrix(Arguments& in, const CountingRing& ring) {
  if (in.peek() != Tag::list) return matrix::from_rationals(ring, take_written_matrix(in));
  const std::size_t rows = in.begin_list();
  matrix::Matrix<Rational> a;
  for (std::size_t row = 0; row < rows; ++row) {
    const std::size_t columns = begin_row(in, row, {rows, a.columns()});
    if (row == 0) a = matrix::Matrix<Rational>(rows, columns);
    require_residue_count(rows * columns, ring.characteristic());
    for (Rational& entry : a.row(row)) entry = take_element(in, ring);
    in.end_list();
  }
  in.end_list();
  return a;
}

matrix::Operand take_operand(Arguments& in, const CountingRing& ring, matrix::Operand::Lines lines) {
  const Arguments start = in;
  matrix::Operand a;
  if (take_plain_integers(in, ring.characteristic(), a.numerators)) return a;
  a = {};
  in = start;
  return matrix::Operand(take_matrix(in, ring), lines);
}

std::vector<Rational> take_vector(Arguments& in, const CountingRing& ring) {
  if (in.peek() == Tag::list) return take_elements(in, ring);
  const matrix::Matrix<Rational> line = take_matrix(in, ring);
  if (line.rows() > 1 && line.columns() > 1)
    fail(ErrorCode::invalid_input, "one row or one column is needed, but this is {}", {matrix::Shape(line)});
  return {line.entries().begin(), line.entries().end()};
}

void put_matrix(Reply& out, const CountingRing& ring, const matrix::Matrix<Rational>& a) {
  out.put_list(a.rows());
  for (std::size_t row = 0; row < a.rows(); ++row) {
    out.put_list(a.columns());
    for (const Rational& entry : a.row(row)) put_element(out, ring, entry);
  }
}

void put_integer_matrix(Reply& out, const matrix::Matrix<Integer>& a) {
  out.put_list(a.rows());
  for (std::size_t row = 0; row < a.rows(); ++row) {
    out.put_list(a.columns());
    for (const Integer& entry : a.row(row)) out(entry);
  }
}

void put_solution(Reply& out, const CountingRing& ring, matrix::SolutionKind kind,
                  const std::vector<Rational>& x, Observer<> put_nullspace) {
  if (kind == matrix::SolutionKind::none) return out.record<"kind">(kind);
  if (kind == matrix::SolutionKind::unique) return out.record<"kind x">(kind, elements_of(ring, x));
  out.record<"kind x nullspace">(kind, elements_of(ring, x), put_nullspace);
}

void put_solution(Reply& out, const CountingRing& ring, const matrix::Solution<Rational>& solution) {
  put_solution(out, ring, solution.kind, solution.x, [&] { put_matrix(out, ring, solution.nullspace); });
}

}  // namespace seminum::bindings
