#include <algorithm>

#include "matrix/block.hpp"

namespace seminum::matrix {
namespace {

/// Adding and taking away 1.5 2^52 rounds to an integer anything below 2^51 in size.
template <class Value>
SEMINUM_INLINE Value nearest_integer(Value value) {
  return value + 0x1.8p52 - 0x1.8p52;
}

/// The quotient is estimated to a relative 2^-52, which leaves a remainder of at most m / 2 + 2.
template <class Value>
SEMINUM_INLINE Value balanced_remainder(Value value, double modulus, double reciprocal) {
  return value - nearest_integer(value * reciprocal) * modulus;
}

[[gnu::noinline]] void scale_narrow(double* target, const double* source, double factor, std::size_t count,
                                    const BlockModulus& modulus) {
  const double value = modulus.value;
  const double reciprocal = modulus.reciprocal;
  std::size_t index = 0;
#pragma GCC unroll 1
  for (; index + 2 <= count; index += 2) {
    const auto product = simd::load<simd::F64x2>(source + index) * factor;
    simd::store(target + index, balanced_remainder(product, value, reciprocal));
  }
  if (index < count) target[index] = balanced_remainder(source[index] * factor, value, reciprocal);
}

[[gnu::noinline]] void subtract_narrow(const Block& c, const Block& a, const Block& b,
                                       const BlockModulus& modulus) {
  // A band of c is reduced while it is still in the cache.
  constexpr std::size_t band_rows = 64;
  for (std::size_t row = 0; row < c.rows; row += band_rows) {
    const Block band = c.row_range(row, std::min(band_rows, c.rows - row));
    for (std::size_t inner = 0; inner < b.rows; inner += modulus.depth) {
      const std::size_t depth = std::min(modulus.depth, b.rows - inner);
      const Block factors = a.row_range(row, band.rows).column_range(inner, depth);
      if (is_zero(factors)) continue;
      subtract_product(band, factors, b.row_range(inner, depth));
      reduce(band, modulus);
    }
  }
}

/// With a = low + 2^16 high, this is c - low b + 2^16 (-high b).
[[gnu::noinline]] void subtract_wide(const Block& c, const Block& a, const Block& b,
                                     const BlockModulus& modulus) {
  static const BlockModulus half_word(1 << 16);
  std::vector<double> scratch(a.rows * (2 * a.columns + c.columns));
  const Block low(scratch.data(), a.rows, a.columns, 2 * a.columns + c.columns);
  const Block upper_product = low.column_range(2 * a.columns, c.columns);
#pragma GCC unroll 1
  for (std::size_t row = 0; row < a.rows; ++row) std::copy_n(a.row(row), a.columns, low.row(row));
  carry(low, half_word);
  subtract_narrow(upper_product, low.column_range(a.columns, a.columns), b, modulus);
#pragma GCC unroll 1
  for (std::size_t row = 0; row < c.rows; ++row)
    subtract_multiple(c.row(row), upper_product.row(row), -0x1p16, c.columns);
  reduce(c, modulus);
  subtract_narrow(c, low, b, modulus);
}

}  // namespace

template <>
[[gnu::noinline]] Matrix<double>::Matrix(std::size_t rows, std::size_t columns)
    : rows_(rows), columns_(columns), entries_(detail::entry_count(rows, columns)) {}

double BlockModulus::balanced(std::uint32_t residue) const {
  return 2.0 * residue > value ? residue - value : residue;
}

std::uint32_t BlockModulus::canonical(double residue) const {
  return static_cast<std::uint32_t>(residue < 0 ? residue + value : residue);
}

[[gnu::noinline]] void subtract_product(const Block& c, const Block& a, const Block& b,
                                        const BlockModulus& modulus) {
  if (c.columns != 0) (modulus.is_wide ? subtract_wide : subtract_narrow)(c, a, b, modulus);
}

[[gnu::noinline]] void scale(double* target, const double* source, double factor, std::size_t count,
                             const BlockModulus& modulus) {
  if (!modulus.is_wide) return scale_narrow(target, source, factor, count, modulus);
  const std::uint32_t residue = modulus.canonical(factor);
#pragma GCC unroll 1
  for (std::size_t index = 0; index < count; ++index)
    target[index] = modulus.balanced(modulus.word.mul(modulus.canonical(source[index]), residue));
}

[[gnu::noinline]] void reduce(const Block& block, const BlockModulus& modulus) {
#pragma GCC unroll 1
  for (std::size_t row = 0; row < block.rows; ++row)
    scale_narrow(block.row(row), block.row(row), 1, block.columns, modulus);
}

[[gnu::noinline]] void carry(const Block& low, const BlockModulus& modulus) {
  const double value = modulus.value;
  const double reciprocal = modulus.reciprocal;
  const std::size_t width = low.columns;
  for (std::size_t row = 0; row < low.rows; ++row) {
    double* digit = low.row(row);
    const double* end = digit + width;
#pragma GCC unroll 1
    for (; end - digit >= 2; digit += 2) {
      const auto pair = simd::load<simd::F64x2>(digit);
      const simd::F64x2 quotient = nearest_integer(pair * reciprocal);
      simd::store(digit, pair - quotient * value);
      simd::store(digit + width, simd::load<simd::F64x2>(digit + width) + quotient);
    }
    if (digit == end) continue;
    const double quotient = nearest_integer(*digit * reciprocal);
    digit[0] -= quotient * value;
    digit[width] += quotient;
  }
}

std::uint32_t small_determinant(const Block& square, const BlockModulus& modulus) {
  const double value = modulus.value;
  const double reciprocal = modulus.reciprocal;
  const std::size_t size = square.rows;
  // Each row is multiplied by every pivot above it, and `gained` is the product of all those factors.
  double pivots = 1;
  double gained = 1;
  for (std::size_t top = 0; top < size; ++top) {
    double* source = square.row(top);
    for (std::size_t row = top + 1; source[top] == 0; ++row) {
      if (row == size) return 0;
      if (square.row(row)[top] == 0) continue;
      subtract_multiple(source, square.row(row), 1, size);
      scale_narrow(source, source, 1, size, modulus);
    }
    const double pivot = source[top];
    gained = balanced_remainder(gained * pivots, value, reciprocal);
    pivots = balanced_remainder(pivots * pivot, value, reciprocal);
    for (std::size_t row = top + 1; row < size; ++row) {
      double* target = square.row(row);
      const double factor = target[top];
      // Pairs end with the row, so the first may take in the pivot's own column.
#pragma GCC unroll 1
      for (std::size_t column = top + 1 - (size - top - 1) % 2; column < size; column += 2) {
        const auto crossed = simd::load<simd::F64x2>(target + column) * pivot -
                             simd::load<simd::F64x2>(source + column) * factor;
        simd::store(target + column, balanced_remainder(crossed, value, reciprocal));
      }
    }
  }
  return modulus.word.mul(modulus.canonical(pivots), *modulus.word.try_inverse(modulus.canonical(gained)));
}

[[gnu::noinline]] void solve_unit_triangle(double* row, const Block& triangle, const BlockModulus& modulus) {
#pragma GCC unroll 1
  for (std::size_t column = 1; column < triangle.rows; ++column) {
    double sum = row[column];
#pragma GCC unroll 1
    for (std::size_t known = 0; known < column; ++known) sum -= row[known] * triangle.row(known)[column];
    row[column] = balanced_remainder(sum, modulus.value, modulus.reciprocal);
  }
}

[[gnu::noinline]] bool is_zero(const Block& block) {
  for (std::size_t row = 0; row < block.rows; ++row) {
    for (std::size_t column = 0; column < block.columns; ++column)
      if (block.row(row)[column] != 0) return false;
  }
  return true;
}

}  // namespace seminum::matrix
