#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/matrix.hpp"
#include "values/lattices.hpp"
#include "values/matrices.hpp"
#include "values/normal_forms.hpp"

namespace seminum::bindings {
namespace {

using ExplainedMatrix = explain::Explained<explain::matrix::Matrix>;

void put_explained_matrix(Reply& out, const CountingRing& ring, const ExplainedMatrix& explained) {
  put_explained(
      out, [&] { put_matrix(out, ring, explained.result); }, explained.steps);
}

void explain_matrix_mul(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  const explain::matrix::Matrix b = take_matrix(in, ring);
  const auto algorithm = in.take<matrix::MulAlgorithm>();
  const auto numbering = in.take<explain::matrix::StrassenNumbering>();
  in.done();
  put_explained_matrix(out, ring, explain::matrix::mul(ring, a, b, algorithm, numbering));
}

void explain_matrix_pow(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  const Integer exponent = in.take_integer();
  in.done();
  put_explained_matrix(out, ring, explain::matrix::pow(ring, a, exponent));
}

void explain_matrix_det(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  const auto algorithm = in.take<matrix::DetAlgorithm>();
  in.done();
  const explain::Explained<Rational> explained = explain::matrix::det(ring, a, algorithm);
  put_explained(
      out, [&] { put_element(out, ring, explained.result); }, explained.steps);
}

void explain_matrix_solve(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  const std::vector<Rational> b = take_vector(in, ring);
  const auto algorithm = in.take<matrix::SolveAlgorithm>();
  in.done();
  const auto explained = explain::matrix::solve(ring, a, b, algorithm);
  put_explained(
      out, [&] { put_solution(out, ring, explained.result); }, explained.steps);
}

template <auto reduce>
void explain_matrix_reduce(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  in.done();
  put_explained_matrix(out, ring, reduce(ring, a));
}

void explain_matrix_rank(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  in.done();
  out(explain::matrix::rank(ring, a));
}

void explain_matrix_char_poly(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  in.done();
  const auto explained = explain::matrix::char_poly(ring, a);
  put_explained(out, elements_of(ring, explained.result), explained.steps);
}

template <auto reduce>
void explain_matrix_normal_form(Arguments& in, Reply& out) {
  const auto explained = reduce(take_integer_matrix(in));
  put_explained(
      out, [&] { put_normal_form(out, explained.result); }, explained.steps);
}

void explain_matrix_lll(Arguments& in, Reply& out) {
  const auto explained = take_reduced_lattice<explain::matrix::lll>(in);
  put_explained(
      out, [&] { put_integer_matrix(out, explained.result); }, explained.steps);
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_matrix) {
  expose<explain_matrix_mul, "ring A B algorithm numbering">("explain.matrix.mul");
  expose<explain_matrix_pow, "ring A e">("explain.matrix.pow");
  expose<explain_matrix_det, "ring A algorithm">("explain.matrix.det");
  expose<explain_matrix_solve, "ring A b algorithm">("explain.matrix.solve");
  expose<explain_matrix_reduce<explain::matrix::inverse>, "ring A">("explain.matrix.inverse");
  expose<explain_matrix_reduce<explain::matrix::rref>, "ring A">("explain.matrix.rref");
  expose<explain_matrix_reduce<explain::matrix::nullspace>, "ring A">("explain.matrix.nullspace");
  expose<explain_matrix_rank, "ring A">("explain.matrix.rank");
  expose<explain_matrix_char_poly, "ring A">("explain.matrix.charPoly");
  expose<explain_matrix_normal_form<explain::matrix::hermite>, "A">("explain.matrix.hermite");
  expose<explain_matrix_normal_form<explain::matrix::smith>, "A">("explain.matrix.smith");
  expose<explain_matrix_lll, "A delta timeoutMs onProgress">("explain.matrix.lll");
}

}  // namespace seminum::bindings
