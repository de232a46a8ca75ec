#pragma once

#include "seminum/integer/integer.hpp"

/// The half-gcd. A reduction subtracts multiples of a from b and of b from a while both stay at or above
/// a floor, as in Möller's form of Schönhage's algorithm. Every such state lies on Euclid's path, so steps
/// found from leading bits never have to be undone.
namespace seminum {

/// A row of the non-negative matrix M of determinant 1 with (first a, first b) = M (a, b).
struct CofactorRow {
  Integer of_a;
  Integer of_b;
};

/// Reduces a, b >= 2^floor_bits until they differ by less than that, updating up to two rows.
void half_gcd(Integer& a, Integer& b, std::size_t floor_bits, std::span<CofactorRow> rows);

/// Lehmer's algorithm: reduces by about 31 bits a pass, for as long as the leading words settle a step.
void lehmer_step(Integer& a, Integer& b, std::size_t floor_bits, std::span<CofactorRow> rows);

}  // namespace seminum
