#include <algorithm>

#include "base/heartbeat.hpp"
#include "matrix/block.hpp"

namespace seminum::matrix {
namespace {

using simd::F64x2;

/// A tile of the product lives in eight registers. A panel of b fills 8 kB of the first cache, and a slab of
/// a 256 kB of the second.
constexpr std::size_t tile_size = 4;
constexpr std::size_t panel_depth = 256;
constexpr std::size_t slab_rows = 128;

SEMINUM_INLINE F64x2 pair_at(const double* from) {
  return simd::load<F64x2>(from);
}

/// Four rows of c, `width` entries each, less four rows of a times the panel.
SEMINUM_INLINE void subtract_tile(const Block& c, const Block& a, const double* panel, std::size_t width) {
  F64x2 sums[tile_size][2] = {};
  const double* column = a.data;
#pragma GCC unroll 1
  for (const double* end = column + a.columns; column != end; ++column, panel += tile_size) {
    const F64x2 left = pair_at(panel);
    const F64x2 right = pair_at(panel + 2);
    for (std::size_t row = 0; row < tile_size; ++row) {
      const F64x2 factor = simd::splat(column[row * a.stride]);
      sums[row][0] += factor * left;
      sums[row][1] += factor * right;
    }
  }
  for (std::size_t row = 0; row < tile_size; ++row) {
    double* target = c.row(row);
    if (width >= 2) simd::store(target, pair_at(target) - sums[row][0]);
    if (width == 4) simd::store(target + 2, pair_at(target + 2) - sums[row][1]);
    if (width == 1) target[0] -= sums[row][0][0];
    if (width == 3) target[2] -= sums[row][1][0];
  }
}

[[gnu::noinline]] void subtract_slab(const Block c, const Block a, const Block b) {
  alignas(16) double panel[panel_depth * tile_size];
  for (std::size_t column = 0; column < c.columns; column += tile_size) {
    const std::size_t width = std::min(tile_size, c.columns - column);
#pragma GCC unroll 1
    for (std::size_t index = 0; index < b.rows; ++index) {
      const double* source = b.row(index) + column;
      const bool is_whole = width == tile_size;
      simd::store(panel + tile_size * index, width > 1 ? pair_at(source) : simd::splat(source[0]));
      simd::store(panel + tile_size * index + 2,
                  is_whole ? pair_at(source + 2) : simd::splat(source[width - 1]));
    }
    for (std::size_t row = 0; row < c.rows; row += tile_size) {
      subtract_tile(c.row_range(row, tile_size).column_range(column, width), a.row_range(row, tile_size),
                    panel, width);
    }
  }
}

/// target -= factors b, reading b once and in order.
[[gnu::noinline]] void subtract_combination(double* target, const double* factors, const Block b) {
  heartbeat(b.rows * b.columns);
  std::size_t index = 0;
  for (; index + 4 <= b.rows; index += 4) {
    const F64x2 weights[4] = {simd::splat(factors[index]), simd::splat(factors[index + 1]),
                              simd::splat(factors[index + 2]), simd::splat(factors[index + 3])};
    const double* rows[4] = {b.row(index), b.row(index + 1), b.row(index + 2), b.row(index + 3)};
    std::size_t column = 0;
#pragma GCC unroll 1
    for (; column + 2 <= b.columns; column += 2) {
      const F64x2 first = weights[0] * pair_at(rows[0] + column) + weights[1] * pair_at(rows[1] + column);
      const F64x2 second = weights[2] * pair_at(rows[2] + column) + weights[3] * pair_at(rows[3] + column);
      simd::store(target + column, pair_at(target + column) - (first + second));
    }
    if (column == b.columns) continue;
    for (std::size_t row = 0; row < 4; ++row) target[column] -= weights[row][0] * rows[row][column];
  }
#pragma GCC unroll 1
  for (; index < b.rows; ++index) subtract_multiple(target, b.row(index), factors[index], b.columns);
}

}  // namespace

[[gnu::noinline]] void subtract_multiple(double* target, const double* source, double factor,
                                         std::size_t count) {
  std::size_t index = 0;
#pragma GCC unroll 1
  for (; index + 2 <= count; index += 2)
    simd::store(target + index, pair_at(target + index) - simd::splat(factor) * pair_at(source + index));
  if (index < count) target[index] -= factor * source[index];
}

[[gnu::noinline]] void subtract_product(const Block& c, const Block& a, const Block& b) {
  const std::size_t tiled_rows = c.rows / tile_size * tile_size;
  for (std::size_t row = 0; row < tiled_rows; row += slab_rows) {
    const std::size_t rows = std::min(slab_rows, tiled_rows - row);
    for (std::size_t inner = 0; inner < b.rows; inner += panel_depth) {
      const std::size_t depth = std::min(panel_depth, b.rows - inner);
      const Block slab = a.row_range(row, rows).column_range(inner, depth);
      heartbeat(rows * depth * c.columns / 4);
      if (!is_zero(slab)) subtract_slab(c.row_range(row, rows), slab, b.row_range(inner, depth));
    }
  }
#pragma GCC unroll 1
  for (std::size_t row = tiled_rows; row < c.rows; ++row) subtract_combination(c.row(row), a.row(row), b);
}

}  // namespace seminum::matrix
