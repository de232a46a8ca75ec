#pragma once

#include "matrix/operand.hpp"
#include "matrix/packed/packed_ring.hpp"
#include "seminum/base/observer.hpp"

/// Characteristic polynomials, constant term first.
namespace seminum::matrix {

std::vector<Rational> char_poly_of(const CountingRing& ring, const Operand& a);

/// Berkowitz's algorithm, which never divides: n^4 / 4 products. The observer is shown the polynomial of each
/// leading square.
std::vector<Rational> char_poly_berkowitz(const CountingRing& ring, const Operand& a,
                                          Observer<std::vector<Rational>> observer = {});
double berkowitz_cost(const CountingRing& ring, const Operand& a);

/// By reduction to Hessenberg form, modulo any m > 1: n^3 products. Both overwrite the matrix.
std::vector<double> char_poly_hessenberg(const Block& a, const BlockModulus& modulus);
std::vector<Integer> char_poly_hessenberg(Matrix<Integer> a, const Integer& modulus);

/// From the Krylov sequence v, A v, ..., A^n v, in products of blocks, for a modulus past 2^64. Gives nothing
/// unless the first n vectors are a basis.
std::optional<std::vector<Integer>> char_poly_krylov(const PackedRing& ring, const PackedMatrix& a);

}  // namespace seminum::matrix
