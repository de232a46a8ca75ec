#pragma once

#include "matrix/packed/packed_ring.hpp"

/// The public functions on packed matrices, with the same results and errors.
namespace seminum::matrix {

PackedMatrix packed_sum(const PackedRing& ring, PackedMatrix a, const PackedMatrix& b, bool subtracts);
PackedMatrix packed_transpose(const PackedMatrix& a);
PackedMatrix packed_product(const PackedRing& ring, const PackedMatrix& a, const PackedMatrix& b);
PackedMatrix packed_power(const PackedRing& ring, const PackedMatrix& a, const Integer& exponent);

Integer packed_determinant(const PackedRing& ring, PackedMatrix a);

/// Brings the matrix to its reduced form, unless only the rank is wanted, and returns the pivots. Gives
/// nothing for a matrix that has no such form, which needs a composite modulus.
std::optional<Indices> try_packed_echelon(const PackedRing& ring, PackedMatrix& a, Wanted wanted);

std::size_t packed_rank(const PackedRing& ring, PackedMatrix a);
PackedMatrix packed_rref(const PackedRing& ring, PackedMatrix a);
PackedMatrix packed_nullspace(const PackedRing& ring, PackedMatrix a);
PackedMatrix packed_inverse(const PackedRing& ring, const PackedMatrix& a);

struct PackedSolution {
  SolutionKind kind;
  std::vector<Rational> x;
  PackedMatrix nullspace;
};

PackedSolution packed_solution(const PackedRing& ring, const PackedMatrix& a, std::span<const Rational> b);

}  // namespace seminum::matrix
