#pragma once

#include "base/watch.hpp"
#include "poly/binary/bits.hpp"

namespace seminum::poly::binary {

/// Finds the sets of rows that sum to zero in a matrix of bits, by the method of the four Russians.
class Dependencies {
 public:
  /// The matrix starts as zero.
  Dependencies(std::size_t rows, std::size_t row_words);

  std::uint64_t* row(std::size_t index) { return &words_[index * row_words_]; }
  /// Uses up the matrix, and returns the dimension of the space of those sets.
  std::size_t eliminate(Watch& watch);
  /// After that, the sum of the sets of a basis whose bits are set in `choice`, as the sum of x^i over its
  /// rows i.
  Bits combination(const Bits& choice);

 private:
  const std::uint64_t* change_for(unsigned byte);
  void eliminate_byte(std::size_t column);

  std::size_t rows_;
  std::size_t row_words_;
  /// The matrix, and then a row for each value of a byte: what elimination adds to a row with that byte.
  Bits words_;
  /// Which of those are up to date.
  std::uint64_t known_[4] = {};
  /// The rows that are not pivots, and for each column the row that is its pivot.
  std::vector<std::uint32_t> free_rows_;
  std::vector<std::uint32_t> pivot_rows_;
};

}  // namespace seminum::poly::binary
