#pragma once

#include "seminum/matrix/determinant.hpp"
#include "seminum/matrix/multiply.hpp"
#include "seminum/matrix/solve.hpp"
#include "support/support.hpp"

namespace seminum::testing {

using IntegerMatrix = matrix::Matrix<Integer>;
using RationalMatrix = matrix::Matrix<Rational>;

/// Entries of either sign below 2^bits. One in `zero_odds` is zero, if that is not 0.
inline IntegerMatrix random_matrix(Random& random, std::size_t rows, std::size_t columns, std::size_t bits,
                                   std::uint64_t zero_odds = 0) {
  IntegerMatrix a(rows, columns);
  for (Integer& entry : a.entries()) {
    if (zero_odds != 0 && random.below(zero_odds) == 0) continue;
    entry = random_bits(random, bits);
    if (random.below(2) == 0) entry.negate();
  }
  return a;
}

/// The definition, as an oracle.
template <Ring R>
matrix::MatrixOver<R> plain_product(const R& ring, const matrix::MatrixOver<R>& a,
                                    const matrix::MatrixOver<R>& b) {
  matrix::MatrixOver<R> product(a.rows(), b.columns());
  for (std::size_t row = 0; row < a.rows(); ++row) {
    for (std::size_t column = 0; column < b.columns(); ++column) {
      for (std::size_t inner = 0; inner < a.columns(); ++inner)
        ring.add_product(product(row, column), a(row, inner), b(inner, column));
    }
  }
  return product;
}

/// Of rank at most `rank`, with zeros that move the pivots about.
inline IntegerMatrix matrix_of_rank(Random& random, std::size_t rows, std::size_t columns, std::size_t rank,
                                    std::size_t bits) {
  const IntegerMatrix left = random_matrix(random, rows, rank, bits, 3);
  return plain_product(Integers{}, left, random_matrix(random, rank, columns, bits, 2));
}

template <Ring R>
matrix::MatrixOver<R> in_ring(const R& ring, const IntegerMatrix& a) {
  return matrix::from_rationals(ring, matrix::to_rationals(a));
}

inline RationalMatrix random_fractions(Random& random, std::size_t rows, std::size_t columns) {
  RationalMatrix a = matrix::to_rationals(random_matrix(random, rows, columns, 6, 4));
  for (Rational& entry : a.entries()) entry /= 1 + random.below(12);
  return a;
}

/// Moduli at the edges of the word kernels, and beyond them.
inline std::vector<Integer> awkward_moduli() {
  const Integer one = 1;
  return {1,
          2,
          3,
          26,
          65537,
          (one << 25) - 39,
          one << 25,
          (one << 25) + 35,
          998244353,
          4294967291U,
          one << 32,
          (one << 32) + 15,
          (one << 61) - 1,
          one << 70};
}

}  // namespace seminum::testing
