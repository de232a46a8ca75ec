#pragma once

#include "matrix/operand.hpp"
#include "matrix/shape.hpp"
#include "seminum/base/observer.hpp"
#include "seminum/matrix/solve.hpp"
#include "values/rings.hpp"

/// Matrices cross over a CountingRing, which stands for any ring, so that one binding serves them all.
namespace seminum::bindings {

/// Reads a ring, and gives the rationals in place of the integers.
CountingRing take_dividing_ring(Arguments& in);

/// A matrix that arrived as text.
matrix::Matrix<Rational> take_written_matrix(Arguments& in);

/// A list of rows, or text, as `Request.matrix` writes it.
matrix::Matrix<Rational> take_matrix(Arguments& in, const CountingRing& ring);

/// The same, in the form that the fast algorithms take. Plain integers go there directly.
matrix::Operand take_operand(Arguments& in, const CountingRing& ring,
                             matrix::Operand::Lines lines = matrix::Operand::Lines::rows);

/// A list, or text that holds one row or one column.
std::vector<Rational> take_vector(Arguments& in, const CountingRing& ring);

/// Begins the list of a row, checks its length and, for the first row, the dimensions. Returns the length.
std::size_t begin_row(Arguments& in, std::size_t row, matrix::Shape shape);

void put_matrix(Reply& out, const CountingRing& ring, const matrix::Matrix<Rational>& a);
void put_integer_matrix(Reply& out, const matrix::Matrix<Integer>& a);
void put_solution(Reply& out, const CountingRing& ring, const matrix::Solution<Rational>& solution);
void put_solution(Reply& out, const CountingRing& ring, matrix::SolutionKind kind,
                  const std::vector<Rational>& x, Observer<> put_nullspace);

}  // namespace seminum::bindings
