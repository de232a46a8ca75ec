#include "primes/siqs/bit_matrix.hpp"

#include <algorithm>
#include <utility>

#include "base/buffer.hpp"

namespace seminum::primes {
namespace {

/// The column of each vector, in the order of their highest coordinates. The matrix is then close to
/// triangular where it is sparse, and elimination fills in little of that part.
Buffer<std::uint32_t> order_columns(std::size_t count, std::size_t dimension, SparseVectors vectors) {
  Buffer<std::uint32_t> columns = zeros<std::uint32_t>(count);
  Buffer<std::uint32_t> starts = zeros<std::uint32_t>(dimension + 1);
  for (std::size_t vector = 0; vector < count; ++vector) {
    std::uint32_t& highest = columns[vector];
    vectors(vector, [&](std::uint32_t coordinate) { highest = std::max(highest, coordinate); });
    ++starts[highest + 1];
  }
  for (std::size_t coordinate = 0; coordinate < dimension; ++coordinate)
    starts[coordinate + 1] += starts[coordinate];
  for (std::size_t vector = 0; vector < count; ++vector) columns[vector] = starts[columns[vector]]++;
  return columns;
}

}  // namespace

Buffer<std::uint64_t> find_dependencies(std::size_t count, std::size_t dimension, Effort& effort,
                                        SparseVectors vectors) {
  // Gaussian elimination, with a row for each coordinate and a column for each vector.
  const Buffer<std::uint32_t> columns = order_columns(count, dimension, vectors);
  const std::size_t words = (count + 127) / 128 * 2;
  Buffer<std::uint64_t> rows = zeros<std::uint64_t>(dimension * words);
  for (std::size_t vector = 0; vector < count; ++vector) {
    const std::uint32_t column = columns[vector];
    vectors(vector,
            [&](std::uint32_t row) { rows[row * words + column / 64] ^= std::uint64_t{1} << column % 64; });
  }
  Buffer<const std::uint64_t*> pivots = zeros<const std::uint64_t*>(count);
  for (std::size_t row = dimension; row > 0;) {
    const std::size_t batch = std::min<std::size_t>(row, 16);
    row -= batch;
    reduce_rows(&rows[row * words], batch, words, pivots.data());
    effort.check_timeout();
  }

  // Each set takes one free column, and the pivots then settle the other columns from the lowest up.
  Buffer<std::uint64_t> values = zeros<std::uint64_t>(count);
  std::uint64_t next_set = 1;
  for (std::size_t column = 0; column < count; ++column) {
    values[column] = pivots[column] == nullptr ? std::exchange(next_set, next_set << 1)
                                               : sum_selected(pivots[column], column / 64 + 1, values.data());
  }
  Buffer<std::uint64_t> sets(count);
  for (std::size_t vector = 0; vector < count; ++vector) sets[vector] = values[columns[vector]];
  return sets;
}

}  // namespace seminum::primes
