#pragma once

#include "base/simd.hpp"
#include "seminum/matrix/matrix.hpp"

/// Matrices of integers held in doubles, the widest exact products that wasm SIMD has. Every value stays
/// below 2^53 in size, so no operation rounds and the order of the sums does not matter.
namespace seminum::matrix {

/// A view of a rectangle of doubles.
struct Block {
  SEMINUM_INLINE Block(const double* first, std::size_t row_count, std::size_t column_count, std::size_t step)
      : data(const_cast<double*>(first)), rows(row_count), columns(column_count), stride(step) {}
  Block(const Matrix<double>& whole);

  [[nodiscard]] SEMINUM_INLINE double* row(std::size_t index) const { return data + index * stride; }
  [[nodiscard]] SEMINUM_INLINE Block row_range(std::size_t first, std::size_t count) const {
    return {row(first), count, columns, stride};
  }
  [[nodiscard]] SEMINUM_INLINE Block column_range(std::size_t first, std::size_t count) const {
    // Without rows there may be no memory to point into.
    return {rows == 0 ? data : data + first, rows, count, stride};
  }

  double* data;
  std::size_t rows;
  std::size_t columns;
  std::size_t stride;
};

/// A modulus m up to 2^32. Residues are balanced: at most m / 2 + 2 in size, and 0 only as 0.
struct BlockModulus {
  explicit BlockModulus(std::uint64_t modulus);

  [[nodiscard]] double balanced(std::uint32_t residue) const;
  [[nodiscard]] std::uint32_t canonical(double residue) const;

  WordModulus word;
  double value;
  double reciprocal;
  /// Whether one factor of each product must be split into halves of 16 bits.
  bool is_wide;
  /// How many products may be summed before they must be reduced.
  std::size_t depth;
};

/// target -= factor source, on `count` entries.
void subtract_multiple(double* target, const double* source, double factor, std::size_t count);

/// c -= a b, with no reduction. c overlaps neither.
void subtract_product(const Block& c, const Block& a, const Block& b);

/// c -= a b on balanced residues.
void subtract_product(const Block& c, const Block& a, const Block& b, const BlockModulus& modulus);

/// target = factor source, reduced, on `count` entries. They may be the same.
void scale(double* target, const double* source, double factor, std::size_t count,
           const BlockModulus& modulus);

void reduce(const Block& block, const BlockModulus& modulus);

/// Reduces `low`, and adds the quotients to the block of the same shape that follows it in each row.
void carry(const Block& low, const BlockModulus& modulus);

/// Modulo a prime below 2^25, with a single inversion. It overwrites the block.
std::uint32_t small_determinant(const Block& square, const BlockModulus& modulus);

/// Solves x T = `row` in place, for a triangle T of a few rows with ones on its diagonal and zeros below, and
/// a modulus that is not wide.
void solve_unit_triangle(double* row, const Block& triangle, const BlockModulus& modulus);

bool is_zero(const Block& block);

}  // namespace seminum::matrix
