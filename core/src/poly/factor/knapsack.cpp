#include "poly/factor/knapsack.hpp"

#include <algorithm>
#include <bit>

#include "base/fail.hpp"
#include "integer/lists.hpp"
#include "lattice/integral_lll.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/ring/rings.hpp"

namespace seminum::poly {

void Knapsack::reset(std::size_t factors) {
  if (factors > limits::recombined_factors) {
    fail(ErrorCode::limit_exceeded, "{} factors modulo a prime are left to recombine, but the most is {}",
         {factors, limits::recombined_factors});
  }
  factors_ = factors;
  unit_bits_ = std::bit_width(factors) - 1;
  rows_ = LatticeRows(factors);
  for (std::size_t row = 0; row < factors; ++row) {
    rows_[row].resize(factors);
    rows_[row][row] = std::size_t{1} << unit_bits_;
  }
}

bool Knapsack::add_column(const std::vector<Integer>& residues, const Integer& modulus,
                          std::size_t known_bits, Watch& watch) {
  // As fractions of `whole`, a true factor's residues add up to under one unit, and their rounding to
  // another.
  const std::size_t bits = known_bits + unit_bits_;
  const Integer whole = Integer(1) << bits;
  std::vector<Integer> column(rows_.size());
  for (std::size_t factor = 0; factor < factors_; ++factor) {
    const Integer fraction = nearest_quotient(residues[factor] << bits, modulus);
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      if (rows_[row][factor]) Integers::add_product(column[row], rows_[row][factor], fraction);
    }
  }
  for (Integer& entry : column) {
    entry >>= unit_bits_;
    entry -= nearest_quotient(entry, whole) << bits;
  }
  watch.spend(static_cast<double>(50 * factors_ * rows_.size()));
  if (most_bits(column) <= 2 * unit_bits_ + 4) return false;

  const std::size_t width = rows_[0].size() + 1;
  rows_.push_back(std::vector<Integer>(width));
  rows_.back().back() = whole;
  for (std::size_t row = column.size(); row-- > 0;) {
    rows_[row].push_back(column[row]);
    rows_[row].swap(rows_[row + 1]);
  }
  const std::uint64_t squared_units = factors_ + 4 * (width - factors_);
  lll_reduce_with_removal(rows_, squared_units << 2 * unit_bits_, watch);
  return true;
}

std::size_t Knapsack::first_companion(std::size_t factor) const {
  std::size_t first = 0;
  while (std::any_of(rows_.begin(), rows_.end(), [&](const auto& row) { return row[first] != row[factor]; }))
    ++first;
  return first;
}

}  // namespace seminum::poly
