#include "lattice/lattice.hpp"
#include "seminum/integer/multiply.hpp"

namespace seminum {

/// The coefficients being tried, and the best ones so far with their squared length.
struct Lattice::Search {
  Vector trial;
  Vector best;
  Rational best_length;
};

// Fincke-Pohst enumeration: from the last coefficient down, each within what the best length so far leaves.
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
    offset += gram_schmidt_[later][level] * search.trial[later];
  const Integer centre = -nearest_quotient(offset, gram_determinant_[levels_left]);

  Integer& coefficient = search.trial[level];
  for (const int direction : {1, -1}) {
    for (coefficient = direction > 0 ? centre : centre - 1;; coefficient += direction) {
      const Rational length =
          length_so_far + Rational(square(coefficient * gram_determinant_[levels_left] + offset),
                                   gram_determinant_[levels_left] * gram_determinant_[level]);
      if (length >= search.best_length) break;
      enumerate(search, level, length);
    }
  }
}

Lattice::Vector Lattice::shortest_vector() const {
  // The first vector is within the bound, so something is found.
  Search search{Vector(rank_), {}, gram_determinant_[1] + 1};
  enumerate(search, rank_, 0);
  Vector shortest(rank_);
  for (std::size_t row = 0; row < rank_; ++row)
    for (std::size_t column = 0; column < rank_; ++column)
      shortest[column] += search.best[row] * basis_[row][column];
  return shortest;
}

}  // namespace seminum
