#pragma once

#include "matrix/shape.hpp"
#include "rings.hpp"

namespace seminum::bindings {

/// As `with_ring`, but every modulus gives Residues: the matrix functions find their word kernels themselves.
template <class Action>
void with_matrix_ring(Arguments& in, const Action& action) {
  const auto kind = in.take<RingKind>();
  if (kind == RingKind::integers) return action(Integers{});
  if (kind == RingKind::rationals) return action(Rationals{});
  action(Residues(in.take_integer()));
}

/// A matrix that arrived as text.
matrix::Matrix<Rational> take_written_matrix(Arguments& in);

/// A list of rows, or text, as `Request.matrix` writes it.
template <Ring R>
matrix::MatrixOver<R> take_matrix(Arguments& in, const R& ring) {
  if (in.peek() != Tag::list) return matrix::from_rationals(ring, take_written_matrix(in));
  const std::size_t rows = in.begin_list();
  matrix::MatrixOver<R> a;
  for (std::size_t row = 0; row < rows; ++row) {
    const std::size_t columns = in.begin_list();
    if (row == 0) {
      matrix::require_dimensions({rows, columns});
      a = matrix::MatrixOver<R>(rows, columns);
    }
    matrix::detail::require_row_length(row, columns, a.columns());
    for (Element<R>& entry : a.row(row)) entry = take_element(in, ring);
    in.end_list();
  }
  in.end_list();
  return a;
}

/// A list of rows, of `bigint` or of `Rational` as the entries are.
template <class Entry>
void put_matrix(Reply& out, const matrix::Matrix<Entry>& a) {
  out.put_list(a.rows());
  for (std::size_t row = 0; row < a.rows(); ++row) {
    out.put_list(a.columns());
    for (const Entry& entry : a.row(row)) write(out, entry);
  }
}

}  // namespace seminum::bindings

namespace seminum::matrix {

/// In the namespace of its type, where argument-dependent lookup finds it.
template <class Entry>
void write(bindings::Reply& out, const Matrix<Entry>& a) {
  bindings::put_matrix(out, a);
}

}  // namespace seminum::matrix
