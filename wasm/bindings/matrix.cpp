#include "expose.hpp"
#include "matrices.hpp"
#include "matrix/determinant/determinant.hpp"
#include "matrix/elimination/linear_system.hpp"
#include "matrix/multiply/product.hpp"
#include "ring/dividing_ring.hpp"
#include "seminum/matrix/float_solve.hpp"

namespace seminum::bindings {

namespace {

void matrix_add_or_sub(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const matrix::Matrix<Rational> a = take_matrix(in, ring);
  const matrix::Matrix<Rational> b = take_matrix(in, ring);
  const bool subtracts = in.take<bool>();
  in.done();
  put_matrix(out, ring, subtracts ? matrix::sub(ring, a, b) : matrix::add(ring, a, b));
}

void matrix_transpose(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const matrix::Matrix<Rational> a = take_matrix(in, ring);
  in.done();
  put_matrix(out, ring, matrix::transpose(a));
}

void matrix_mul(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  const matrix::Operand b = take_operand(in, ring, matrix::Operand::Lines::columns);
  const auto algorithm = in.take<matrix::MulAlgorithm>();
  in.done();
  put_matrix(out, ring, matrix::product_of(ring, a, b, algorithm));
}

void matrix_pow(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  const Integer exponent = in.take_integer();
  in.done();
  put_matrix(out, ring, matrix::power_of(ring, a, exponent));
}

void matrix_det(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  const auto algorithm = in.take<matrix::DetAlgorithm>();
  in.done();
  put_element(out, ring, matrix::determinant(dividing_ring(ring), a, algorithm));
}

void matrix_solve(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  const std::vector<Rational> b = take_vector(in, ring);
  const auto algorithm = in.take<matrix::SolveAlgorithm>();
  in.done();
  put_solution(out, ring, matrix::solution_of(ring, a, b, algorithm));
}

/// In the order of REDUCTIONS in src/matrix/systems.ts.
void matrix_reduce(Arguments& in, Reply& out) {
  static constexpr decltype(&matrix::rref_of) reductions[] = {matrix::inverse_of, matrix::rref_of,
                                                              matrix::nullspace_of};
  const CountingRing ring = take_dividing_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  const auto which = in.take<std::size_t>();
  in.done();
  if (which == std::size(reductions)) return out(matrix::rank_of(ring, a));
  put_matrix(out, ring, reductions[which](ring, a, {}));
}

void matrix_residual(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  std::vector<Rational> x = take_vector(in, ring);
  const std::vector<Rational> b = take_vector(in, ring);
  in.done();
  put_elements(out, ring, matrix::residual_of(ring, a, std::move(x), b));
}

/// Reads rows, or text, onto the end of `entries`, and returns their shape.
matrix::Shape take_float_rows(Arguments& in, std::vector<double>& entries) {
  if (in.peek() != Tag::list) {
    const matrix::Matrix<Rational> written = take_written_matrix(in);
    for (const Rational& entry : written.entries()) entries.push_back(entry.to_double());
    return written;
  }
  matrix::Shape shape(in.begin_list(), 0);
  for (std::size_t row = 0; row < shape.rows; ++row) {
    shape.columns = begin_row(in, row, shape);
    for (std::size_t column = 0; column < shape.columns; ++column) entries.push_back(in.take_double());
    in.end_list();
  }
  in.end_list();
  return shape;
}

void matrix_float_solve(Arguments& in, Reply& out) {
  std::vector<double> entries;
  const matrix::Shape shape = take_float_rows(in, entries);
  std::vector<double> b;
  if (in.peek() == Tag::list) {
    read(in, b);
  } else {
    for (const Rational& entry : take_vector(in, CountingRing::rationals())) b.push_back(entry.to_double());
  }
  const auto pivoting = in.take<matrix::Pivoting>();
  in.done();
  const matrix::FloatSolution solution =
      matrix::float_solve({shape.rows, shape.columns, std::move(entries)}, b, pivoting);
  out(solution.x, solution.residual, solution.condition);
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrix) {
  expose<matrix_add_or_sub>("matrix.addOrSub");
  expose<matrix_transpose>("matrix.transpose");
  expose<matrix_mul>("matrix.mul");
  expose<matrix_pow>("matrix.pow");
  expose<matrix_det>("matrix.det");
  expose<matrix_solve>("matrix.solve");
  expose<matrix_reduce>("matrix.reduce");
  expose<matrix_residual>("matrix.residual");
  expose<matrix_float_solve>("matrix.float.solve");
}

}  // namespace seminum::bindings
