#include "lattice/integral_lll.hpp"
#include "seminum/integer/multiply.hpp"

namespace seminum {
namespace {

/// The coefficients being tried, and the best ones so far with their squared length.
struct ShortestSearch {
  const IntegralLll& reduced;
  std::vector<Integer> trial;
  std::vector<Integer> best;
  Rational best_length;

  void enumerate(std::size_t levels_left, const Rational& length_so_far);
};

// Fincke-Pohst enumeration: from the last coefficient down, each within what the best length so far leaves.
void ShortestSearch::enumerate(std::size_t levels_left, const Rational& length_so_far) {
  if (levels_left == 0) {
    if (length_so_far.is_zero()) return;
    best = trial;
    best_length = length_so_far;
    return;
  }
  const std::size_t level = levels_left - 1;
  const Integer& volume = reduced.volume(levels_left);
  Integer offset;
  for (std::size_t later = levels_left; later < trial.size(); ++later)
    offset += reduced.coefficient(later, level) * trial[later];
  const Integer centre = -nearest_quotient(offset, volume);

  Integer& coefficient = trial[level];
  for (const int direction : {1, -1}) {
    for (coefficient = direction > 0 ? centre : centre - 1;; coefficient += direction) {
      const Rational length =
          length_so_far + Rational(square(coefficient * volume + offset), volume * reduced.volume(level));
      if (length >= best_length) break;
      enumerate(level, length);
    }
  }
}

}  // namespace

std::vector<Integer> shortest_vector(LatticeRows& rows) {
  Watch watch;
  const IntegralLll reduced = lll_reduce_with_data(rows, watch, Rational(3, 4));
  // The first vector is within the bound, so something is found.
  ShortestSearch search{reduced, std::vector<Integer>(rows.size()), {}, reduced.volume(1) + 1};
  search.enumerate(rows.size(), 0);
  std::vector<Integer> shortest(rows[0].size());
  for (std::size_t row = 0; row < rows.size(); ++row)
    for (std::size_t column = 0; column < shortest.size(); ++column)
      shortest[column] += search.best[row] * rows[row][column];
  return shortest;
}

}  // namespace seminum
