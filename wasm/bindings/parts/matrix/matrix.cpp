#include "boundary/expose.hpp"
#include "matrix/determinant/determinant.hpp"
#include "matrix/elimination/linear_system.hpp"
#include "matrix/multiply/product.hpp"
#include "ring/dividing_ring.hpp"
#include "seminum/matrix/float_solve.hpp"
#include "values/matrices.hpp"

namespace seminum::bindings {

namespace {

bool has_fractions(const CountingRing& ring) {
  return !ring.is_integers() && ring.characteristic().is_zero();
}

void add_matrices(Arguments& in, Reply& out, bool subtracts) {
  const CountingRing ring = take_counting_ring(in);
  if (has_fractions(ring)) {
    const matrix::Matrix<Rational> a = take_matrix(in, ring);
    const matrix::Matrix<Rational> b = take_matrix(in, ring);
    in.done();
    return put_matrix(out, ring, subtracts ? matrix::sub(ring, a, b) : matrix::add(ring, a, b));
  }
  matrix::Operand a = take_operand(in, ring);
  const matrix::Operand b = take_operand(in, ring);
  in.done();
  matrix::accumulate(a.numerators, b.numerators, subtracts, ring.characteristic());
  put_integer_matrix(out, a.numerators);
}

template <bool subtracts>
void matrix_add(Arguments& in, Reply& out) {
  add_matrices(in, out, subtracts);
}

void matrix_transpose(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  if (has_fractions(ring)) {
    const matrix::Matrix<Rational> a = take_matrix(in, ring);
    in.done();
    return put_matrix(out, ring, matrix::transpose(a));
  }
  const matrix::Operand a = take_operand(in, ring);
  in.done();
  put_integer_matrix(out, matrix::transpose(a.numerators));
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

template <auto reduce>
void matrix_reduce(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  in.done();
  put_matrix(out, ring, reduce(ring, a, {}));
}

void matrix_rank(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const matrix::Operand a = take_operand(in, ring);
  in.done();
  out(matrix::rank_of(ring, a));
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
  out.record<"x residual condition">(solution.x, solution.residual, solution.condition);
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrix) {
  expose<matrix_add<false>, "ring A B">("matrix.add");
  expose<matrix_add<true>, "ring A B">("matrix.sub");
  expose<matrix_transpose, "ring A">("matrix.transpose");
  expose<matrix_mul, "ring A B algorithm">("matrix.mul");
  expose<matrix_pow, "ring A e">("matrix.pow");
  expose<matrix_det, "ring A algorithm">("matrix.det");
  expose<matrix_solve, "ring A b algorithm">("matrix.solve");
  expose<matrix_reduce<matrix::inverse_of>, "ring A">("matrix.inverse");
  expose<matrix_reduce<matrix::rref_of>, "ring A">("matrix.rref");
  expose<matrix_reduce<matrix::nullspace_of>, "ring A">("matrix.nullspace");
  expose<matrix_rank, "ring A">("matrix.rank");
  expose<matrix_residual, "ring A x b">("matrix.residual");
  expose<matrix_float_solve, "A b pivoting">("matrix.float.solve");
}

}  // namespace seminum::bindings
