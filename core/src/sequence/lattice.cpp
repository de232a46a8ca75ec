#include "sequence/lattice.hpp"

#include <utility>

#include "seminum/integer/divide.hpp"
#include "seminum/integer/multiply.hpp"

namespace seminum {
namespace {

Integer nearest_quotient(const Integer& dividend, const Integer& divisor) {
  return div_mod((dividend << 1) + divisor, divisor << 1).quotient;
}

}  // namespace

/// The coefficients being tried, and the best ones so far with their squared length.
struct Lattice::Search {
  Vector trial;
  Vector best;
  Rational best_length;
};

void Lattice::extend(const Vector& vector) {
  const std::size_t last = rank_++;
  for (std::size_t column = 0; column < rank_; ++column) basis_[last][column] = vector[column];
  for (std::size_t other = 0; other < rank_; ++other) {
    Integer inner;
    for (std::size_t column = 0; column < rank_; ++column) inner += vector[column] * basis_[other][column];
    for (std::size_t level = 0; level < other; ++level)
      inner = (volume_[level + 1] * inner - projection_[last][level] * projection_[other][level]) /
              volume_[level];
    (other < last ? projection_[last][other] : volume_[rank_]) = std::move(inner);
  }

  for (std::size_t row = last; row > 0 && row < rank_;) {
    for (std::size_t by = row; by-- > 0;) size_reduce(row, by);
    // Lovász's condition, with the factor 3/4.
    const Integer swapped = volume_[row + 1] * volume_[row - 1] + square(projection_[row][row - 1]);
    if ((swapped << 2) >= square(volume_[row]) * 3) {
      ++row;
      continue;
    }
    swap_with_previous(row);
    if (row > 1) --row;
  }
}

void Lattice::size_reduce(std::size_t row, std::size_t by) {
  const Integer multiple = nearest_quotient(projection_[row][by], volume_[by + 1]);
  if (multiple.is_zero()) return;
  for (std::size_t column = 0; column < rank_; ++column) basis_[row][column] -= multiple * basis_[by][column];
  for (std::size_t level = 0; level <= by; ++level)
    projection_[row][level] -= multiple * (level < by ? projection_[by][level] : volume_[by + 1]);
}

void Lattice::swap_with_previous(std::size_t row) {
  for (std::size_t column = 0; column < rank_; ++column) {
    std::swap(basis_[row][column], basis_[row - 1][column]);
    if (column + 1 < row) std::swap(projection_[row][column], projection_[row - 1][column]);
  }
  const Integer& between = projection_[row][row - 1];
  Integer volume = (volume_[row - 1] * volume_[row + 1] + square(between)) / volume_[row];
  for (std::size_t later = row + 1; later < rank_; ++later) {
    Integer* projection = projection_[later];
    const Integer old = projection[row];
    projection[row] = (volume_[row + 1] * projection[row - 1] - between * old) / volume_[row];
    projection[row - 1] = (volume * old + between * projection[row]) / volume_[row + 1];
  }
  volume_[row] = std::move(volume);
}

// Fincke and Pohst's search: from the last coefficient down, each within what the best length so far leaves
// it.
void Lattice::enumerate(Search& search, std::size_t levels_left, const Rational& length_so_far) const {
  if (levels_left == 0) {
    if (length_so_far.is_zero()) return;
    search.best = search.trial;
    search.best_length = length_so_far;
    return;
  }
  const std::size_t level = levels_left - 1;
  Integer offset;
  for (std::size_t later = levels_left; later < rank_; ++later)
    offset += projection_[later][level] * search.trial[later];
  const Integer centre = -nearest_quotient(offset, volume_[levels_left]);

  Integer& coefficient = search.trial[level];
  for (const int direction : {1, -1}) {
    for (coefficient = direction > 0 ? centre : centre - 1;; coefficient += direction) {
      const Rational length = length_so_far + Rational(square(coefficient * volume_[levels_left] + offset),
                                                       volume_[levels_left] * volume_[level]);
      if (length >= search.best_length) break;
      enumerate(search, level, length);
    }
  }
}

Lattice::Vector Lattice::shortest_vector() const {
  // The first vector is within the bound, so something is found.
  Search search{Vector(rank_), {}, volume_[1] + 1};
  enumerate(search, rank_, 0);
  Vector shortest(rank_);
  for (std::size_t row = 0; row < rank_; ++row)
    for (std::size_t column = 0; column < rank_; ++column)
      shortest[column] += search.best[row] * basis_[row][column];
  return shortest;
}

}  // namespace seminum
