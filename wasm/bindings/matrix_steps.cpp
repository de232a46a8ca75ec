#include "expose.hpp"
#include "matrices.hpp"
#include "seminum/explain/matrix.hpp"

namespace seminum::bindings {
namespace {

using ExplainedMatrix = explain::Explained<explain::matrix::Matrix>;

void put_explained_matrix(Reply& out, const CountingRing& ring, const ExplainedMatrix& explained) {
  out.put_list(2);
  put_matrix(out, ring, explained.result);
  out(explained.steps);
}

void explain_matrix_mul(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  const explain::matrix::Matrix b = take_matrix(in, ring);
  const auto algorithm = in.take<matrix::MulAlgorithm>();
  in.done();
  put_explained_matrix(out, ring, explain::matrix::mul(ring, a, b, algorithm));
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
  out.put_list(2);
  put_element(out, ring, explained.result);
  out(explained.steps);
}

void explain_matrix_solve(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  const std::vector<Rational> b = take_vector(in, ring);
  const auto algorithm = in.take<matrix::SolveAlgorithm>();
  in.done();
  const auto explained = explain::matrix::solve(ring, a, b, algorithm);
  out.put_list(2);
  put_solution(out, ring, explained.result);
  out(explained.steps);
}

/// In the order of REDUCTIONS in src/matrix/systems.ts.
void explain_matrix_reduce(Arguments& in, Reply& out) {
  static constexpr decltype(&explain::matrix::rref) reductions[] = {
      explain::matrix::inverse, explain::matrix::rref, explain::matrix::nullspace};
  const CountingRing ring = take_dividing_ring(in);
  const explain::matrix::Matrix a = take_matrix(in, ring);
  const auto which = in.take<std::size_t>();
  in.done();
  if (which == std::size(reductions)) return out(explain::matrix::rank(ring, a));
  put_explained_matrix(out, ring, reductions[which](ring, a));
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrix_steps) {
  expose<explain_matrix_mul>("explain.matrix.mul");
  expose<explain_matrix_pow>("explain.matrix.pow");
  expose<explain_matrix_det>("explain.matrix.det");
  expose<explain_matrix_solve>("explain.matrix.solve");
  expose<explain_matrix_reduce>("explain.matrix.reduce");
}

}  // namespace seminum::bindings
