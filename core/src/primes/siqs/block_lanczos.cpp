#include "primes/siqs/block_lanczos.hpp"

#include <bit>
#include <utility>

#include "base/random.hpp"
#include "primes/siqs/word_table.hpp"

namespace seminum::primes {
namespace {

using BitRow = std::uint64_t;

constexpr BitRow bit_at(std::size_t column) {
  return BitRow{1} << column;
}

/// Chooses as many columns as leave a symmetric square invertible on them, with the `urgent` ones first, and
/// writes that inverse, which is zero elsewhere. Gauss-Jordan elimination on [square | identity].
BitRow invert_on_columns(BitRow* inverse, const BitRow* square, BitRow urgent) {
  BitRow left[64];
  for (std::size_t row = 0; row < 64; ++row) {
    left[row] = square[row];
    inverse[row] = bit_at(row);
  }
  BitRow chosen = 0;
  for (BitRow open = ~BitRow{0}; open != 0;) {
    const int column = std::countr_zero((open & urgent) != 0 ? open & urgent : open);
    const BitRow mark = bit_at(column);
    const auto find_pivot = [&](const BitRow* half) {
      BitRow rows = open;
      while (rows != 0 && (half[std::countr_zero(rows)] & mark) == 0) rows &= rows - 1;
      return std::countr_zero(rows);
    };
    const BitRow* half = find_pivot(left) < 64 ? left : inverse;
    const int pivot = find_pivot(half);
    if (pivot == 64) return 0;
    const BitRow pivot_left = std::exchange(left[pivot], left[column]);
    const BitRow pivot_right = std::exchange(inverse[pivot], inverse[column]);
    for (std::size_t row = 0; row < 64; ++row) {
      const BitRow mask = 0 - ((half[row] >> column) & 1);
      left[row] ^= pivot_left & mask;
      inverse[row] ^= pivot_right & mask;
    }
    left[column] = half == left ? pivot_left : 0;
    inverse[column] = half == left ? pivot_right : 0;
    if (half == left) chosen |= mark;
    open ^= mark;
  }
  return chosen;
}

/// Combines the columns of two blocks, each stacked under its image, until the images are zero. The second
/// gives up its columns first.
void cancel_images(BitRow* first, BitRow* second, std::size_t dimension, std::size_t rows) {
  for (std::size_t row = 0; row < dimension; ++row) {
    const BitRow in_first = first[row];
    const BitRow in_second = second[row];
    if ((in_first | in_second) == 0) continue;
    const BitRow* source = in_second != 0 ? second : first;
    const int column = std::countr_zero(source[row]);
    // The column is added to all that have a 1 in this row, and so to itself.
    for (std::size_t below = row; below < rows; ++below) {
      const BitRow mask = 0 - ((source[below] >> column) & 1);
      first[below] ^= in_first & mask;
      second[below] ^= in_second & mask;
    }
  }
}

}  // namespace

Buffer<std::uint64_t> find_dependencies(const WordList& vectors, std::size_t count, std::size_t dimension,
                                        Effort& effort) {
  // Six blocks, each with room above it for its image under B.
  const std::size_t rows = dimension + count;
  const Buffer<BitRow> room = zeros<BitRow>(6 * rows);
  BitRow* const solution = room.data() + dimension;
  BitRow* const start = solution + rows;
  BitRow* current = start + rows;
  BitRow* next = current + rows;
  BitRow* previous = next + rows;
  BitRow* earlier = previous + rows;
  BitRow* const image = room.data();
  Random random(count);
  for (std::size_t row = 0; row < count; ++row) solution[row] = random.next();

  // Two equal rows of B would cancel in A = B^T B, so only the first counts. Equal rows have equal images.
  BitRow* const row_masks = start - dimension;
  multiply_sparse(image, dimension, vectors, solution);
  WordTable seen;
  for (std::size_t row = 0; row < dimension; ++row)
    row_masks[row] = ~std::exchange(seen[image[row] | 1], ~BitRow{0});
  const auto apply = [&](BitRow* result, const BitRow* block) {
    multiply_sparse(image, dimension, vectors, block);
    for (std::size_t row = 0; row < dimension; ++row) image[row] &= row_masks[row];
    multiply_sparse_transposed(result, vectors, image);
  };

  // Solves A X = A Y for the random Y, and adds X to Y as it goes. Each block V is made A-orthogonal to the
  // three before it, which is enough for all.
  apply(start, solution);
  std::memcpy(current, start, count * sizeof(BitRow));
  BitRow inverses[3][64] = {};
  BitRow gram[64];
  BitRow mixed[64];
  // The next block's share of the one two steps back, before that one's inverse is applied.
  BitRow owed[64] = {};
  BitRow last_chosen = ~BitRow{0};
  const auto add_multiple = [&](BitRow* sum, const BitRow* block, const BitRow* inverse, const BitRow* square,
                                BitRow columns) {
    BitRow factor[64] = {};
    add_block_product(factor, inverse, square, 64);
    for (BitRow& row : factor) row &= columns;
    add_block_product(sum, block, factor, count);
  };
  for (std::size_t step = 3; step < count / 32 + 16; ++step) {
    BitRow* inverse = inverses[step % 3];
    const BitRow* last_inverse = inverses[(step - 1) % 3];
    apply(next, current);
    inner_block_product(gram, current, next, count);
    const BitRow chosen = invert_on_columns(inverse, gram, ~last_chosen);
    if (chosen == 0) break;
    inner_block_product(mixed, current, start, count);
    add_multiple(solution, current, inverse, mixed, ~BitRow{0});

    inner_block_product(mixed, next, next, count);
    for (std::size_t row = 0; row < 64; ++row) mixed[row] = (mixed[row] & chosen) ^ gram[row];
    for (std::size_t row = 0; row < count; ++row) next[row] = (next[row] & chosen) ^ current[row];
    add_multiple(next, current, inverse, mixed, ~BitRow{0});
    add_multiple(next, previous, last_inverse, gram, chosen);
    add_multiple(next, earlier, inverses[(step - 2) % 3], owed, chosen);

    // (1 + gram inverse) mixed.
    BitRow projection[64] = {};
    add_block_product(projection, gram, inverse, 64);
    std::memcpy(owed, mixed, sizeof owed);
    add_block_product(owed, projection, mixed, 64);
    last_chosen = chosen;
    next = std::exchange(earlier, std::exchange(previous, std::exchange(current, next)));
    effort.check_timeout();
  }

  // The sum X + Y and the last V are nearly in the kernel of B.
  multiply_sparse(image, dimension, vectors, solution);
  multiply_sparse(current - dimension, dimension, vectors, current);
  cancel_images(image, current - dimension, dimension, rows);
  Buffer<BitRow> sets(count);
  std::memcpy(sets.data(), solution, count * sizeof(BitRow));
  return sets;
}

}  // namespace seminum::primes
