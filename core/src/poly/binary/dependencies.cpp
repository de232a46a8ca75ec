#include "poly/binary/dependencies.hpp"

#include <algorithm>

// A column that has been cleared is reused: its bit then says whether the row includes the original row of
// its pivot. So adding a pivot to a row leaves that bit set.
namespace seminum::poly::binary {

Dependencies::Dependencies(std::size_t rows, std::size_t row_words)
    : rows_(rows),
      row_words_(row_words),
      words_(zero_words(64 * (rows + 256) * row_words)),
      free_rows_(rows),
      pivot_rows_(64 * row_words) {
  for (std::uint32_t index = 0; index < rows; ++index) free_rows_[index] = index;
}

/// The change is linear in the byte. Only those for single bits are kept up, and the others made on demand.
const std::uint64_t* Dependencies::change_for(unsigned byte) {
  std::uint64_t* const change = row(rows_ + byte);
  const unsigned rest = byte & (byte - 1);
  if (rest != 0 && (known_[byte / 64] >> byte % 64 & 1) == 0) {
    known_[byte / 64] |= std::uint64_t{1} << byte % 64;
    sum_words(change, row(rows_ + (byte ^ rest)), change_for(rest), row_words_);
  }
  return change;
}

void Dependencies::eliminate_byte(std::size_t column) {
  const auto byte_of = [&](const std::uint64_t* words) {
    return static_cast<unsigned>(words[column / 64] >> column % 64 & 255);
  };
  for (unsigned bit = 1; bit < 256; bit *= 2) std::fill_n(row(rows_ + bit), row_words_, 0);
  unsigned cleared = 0;
  std::size_t kept = 0;
  for (const std::uint32_t index : free_rows_) {
    std::uint64_t* const words = row(index);
    const unsigned byte = byte_of(words);
    if ((byte & cleared) != 0) add_words(words, change_for(byte & cleared), row_words_);
    const unsigned left = cleared == 255 ? 0 : byte_of(words) & ~cleared;
    if (left == 0) {
      free_rows_[kept++] = index;
      continue;
    }
    // A new pivot. The rows before it are zero in its column.
    const int place = std::countr_zero(left);
    cleared |= 1U << place;
    pivot_rows_[column + place] = index;
    words[column / 64] ^= std::uint64_t{1} << (column + place) % 64;
    for (unsigned bit = 1; bit < 256; bit *= 2) {
      std::uint64_t* const change = row(rows_ + bit);
      if (((bit ^ byte_of(change)) >> place & 1) != 0) add_words(change, words, row_words_);
    }
    for (std::uint64_t& flags : known_) flags = 0;
  }
  free_rows_.resize(kept);
}

std::size_t Dependencies::eliminate(Watch& watch) {
  for (std::size_t column = 0; column < pivot_rows_.size() && !free_rows_.empty(); column += 8) {
    const double left = static_cast<double>(free_rows_.size()) / static_cast<double>(rows_);
    watch.advance(1 - left * left, static_cast<double>(free_rows_.size() * row_words_));
    eliminate_byte(column);
  }
  return free_rows_.size();
}

Bits Dependencies::combination(const Bits& choice) {
  Bits set = zero_words(rows_);
  const auto include = [&](std::size_t index) { set[index / 64] |= std::uint64_t{1} << index % 64; };
  Bits pivots = zero_words(64 * row_words_);
  for (std::size_t place = 0; place < free_rows_.size(); ++place) {
    if ((choice[place / 64] >> place % 64 & 1) == 0) continue;
    const std::size_t index = free_rows_[place];
    include(index);
    add_words(pivots.data(), row(index), row_words_);
  }
  for (std::size_t word = 0; word < row_words_; ++word) {
    for (std::uint64_t bits = pivots[word]; bits != 0; bits &= bits - 1)
      include(pivot_rows_[64 * word + std::countr_zero(bits)]);
  }
  trim_words(set);
  return set;
}

}  // namespace seminum::poly::binary
