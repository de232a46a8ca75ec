#include <algorithm>

#include "matrix/elimination/gauss.hpp"
#include "matrix/elimination/linear_system.hpp"
#include "matrix/packed/operations.hpp"

/// Modulo a composite number, what the pivots that are units leave is handed to Gaussian elimination. Row
/// operations that can be undone change neither the reduced form nor the solutions.
namespace seminum::matrix {
namespace {

Indices packed_echelon(const PackedRing& ring, PackedMatrix& a, Wanted wanted) {
  require_dimensions(a.shape());
  std::optional<Indices> pivots = try_packed_echelon(ring, a, wanted);
  if (!pivots) refuse_reduced_form(ring.modulus());
  return std::move(*pivots);
}

/// The columns from `first` on, with zeros for any past the last.
PackedMatrix copy_of_columns(const PackedBlock& a, std::size_t first, std::size_t count) {
  PackedMatrix copy(a.rows, count, a.width);
  for (std::size_t row = 0; row < a.rows; ++row) {
    if (first == 0) std::copy_n(a.at(row), a.row_limbs(), copy.at(row));
    if (first > 0) copy_entries({copy, row, 0}, {a, row, first}, count);
  }
  return copy;
}

/// One vector for each free column among the first `unknowns` of a reduced form.
PackedMatrix packed_null_vectors(const PackedRing& ring, const PackedMatrix& form, const Indices& pivots,
                                 std::size_t unknowns) {
  require_nullspace_fits(pivots.size(), unknowns, form.shape().most_entries);
  const Indices free = other_indices(pivots, unknowns);
  const PackedMatrix vectors(free.size(), unknowns, form.width);
  const Integer minus_one = ring.modulus() - 1;
  for (std::size_t index = 0; index < free.size(); ++index) {
    vectors.set(index, free[index], minus_one);
    for (std::size_t row = 0; row < pivots.size(); ++row)
      copy_entries({vectors, index, pivots[row]}, {form, row, free[index]}, 1);
  }
  return ring.negated(vectors);
}

}  // namespace

Integer packed_determinant(const PackedRing& ring, PackedMatrix a) {
  require_square(a.shape());
  const Reduction reduction = ring.reduce(a, Wanted::rank);
  const std::size_t rank = reduction.pivots.size();
  if (rank == a.rows) return reduction.factor;
  if (reduction.is_echelon) return 0;
  const Operand rest(submatrix(unpack(a.row_range(rank, a.rows - rank)), all_indices(a.rows - rank),
                               other_indices(reduction.pivots, a.columns)));
  return Elimination(ring.residues, rest, false, {}).determinant().numerator() * reduction.factor %
         ring.modulus();
}

std::optional<Indices> try_packed_echelon(const PackedRing& ring, PackedMatrix& a, Wanted wanted) {
  Reduction reduction = ring.reduce(a, wanted);
  if (reduction.is_echelon) return std::move(reduction.pivots);
  // The columns before the first free one are done. Once the corner after them is reduced, every row leads
  // with a unit.
  std::size_t done = 0;
  while (done < reduction.pivots.size() && reduction.pivots[done] == done) ++done;
  const PackedBlock corner = a.row_range(done, a.rows - done).column_range(done, a.columns - done);
  std::optional<Echelon> form =
      Elimination(ring.residues, Operand(unpack(corner)), false, {}).reduced_form(Wanted::everything);
  if (!form) return std::nullopt;
  const Matrix<Rational> reduced = matrix_of_form(std::move(*form), corner.rows);
  for (std::size_t row = 0; row < corner.rows; ++row) {
    for (std::size_t column = 0; column < corner.columns; ++column)
      corner.set(row, column, reduced(row, column).numerator());
  }
  return ring.reduce(a, wanted).pivots;
}

std::size_t packed_rank(const PackedRing& ring, PackedMatrix a) {
  return packed_echelon(ring, a, Wanted::rank).size();
}

PackedMatrix packed_rref(const PackedRing& ring, PackedMatrix a) {
  packed_echelon(ring, a, Wanted::everything);
  return a;
}

PackedMatrix packed_nullspace(const PackedRing& ring, PackedMatrix a) {
  require_nullspace_fits(a.rows, a.columns, a.shape().most_entries);
  const Indices pivots = packed_echelon(ring, a, Wanted::everything);
  return packed_null_vectors(ring, a, pivots, a.columns);
}

PackedMatrix packed_inverse(const PackedRing& ring, const PackedMatrix& a) {
  require_square(a.shape());
  const std::size_t size = a.rows;
  if (size == 0) return a;
  PackedMatrix system = copy_of_columns(a, 0, 2 * size);
  for (std::size_t index = 0; index < size; ++index) system.set(index, size + index, 1);
  const std::optional<Indices> pivots = try_packed_echelon(ring, system, Wanted::everything);
  if (!pivots || pivots->back() >= size) refuse_inverse_modulo(ring.modulus(), packed_determinant(ring, a));
  return copy_of_columns(system, size, size);
}

PackedSolution packed_solution(const PackedRing& ring, const PackedMatrix& a, std::span<const Rational> b) {
  const std::size_t unknowns = a.columns;
  require_right_side(a.shape(), b.size());
  require_nullspace_fits(a.rows, unknowns, a.shape().most_entries);
  PackedMatrix system = copy_of_columns(a, 0, unknowns + 1);
  for (std::size_t row = 0; row < a.rows; ++row) system.set(row, unknowns, b[row].numerator());
  const std::optional<Indices> pivots = try_packed_echelon(ring, system, Wanted::everything);
  if (!pivots) {
    Solution<Rational> found = Elimination(ring.residues, Operand(unpack(system)), false, {}).solve();
    return {found.kind, std::move(found.x), {Operand(found.nullspace).numerators, a.width}};
  }
  if (!pivots->empty() && pivots->back() == unknowns) return {SolutionKind::none, {}, {0, 0, a.width}};
  std::vector<Rational> x(unknowns);
  for (std::size_t row = 0; row < pivots->size(); ++row) x[(*pivots)[row]] = system.get(row, unknowns);
  return {pivots->size() == unknowns ? SolutionKind::unique : SolutionKind::infinite, std::move(x),
          packed_null_vectors(ring, system, *pivots, unknowns)};
}

}  // namespace seminum::matrix
