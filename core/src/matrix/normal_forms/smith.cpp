#include <bit>

#include "matrix/normal_forms/unimodular.hpp"

namespace seminum::matrix {

bool UnimodularReduction::is_diagonal(std::size_t rank) const {
  for (std::size_t row = 0; row < rank; ++row) {
    for (std::size_t column = 0; column < s_.columns(); ++column)
      if (column != row && !entry(row, column).is_zero()) return false;
  }
  return true;
}

void UnimodularReduction::order_by_divisibility(std::size_t first, std::size_t second) {
  if ((entry(second, second) % entry(first, first)).is_zero()) return;
  aim_ = UnimodularStep::Aim::divisibility;
  side_ = 1;
  if ((entry(first, first) % entry(second, second)).is_zero()) {
    swap(first, second);
    side_ = 0;
    return swap(first, second);
  }
  subtract(first, second, -1, second);
  aim_ = UnimodularStep::Aim::euclid;
  side_ = 0;
  gather_gcd(first, second, first);
  make_positive(second, second);
  side_ = 1;
  subtract(second, first, entry(first, second) / entry(first, first), first);
}

SmithForm UnimodularReduction::smith() {
  // Hermite forms of the rows and of the columns by turns (Kannan and Bachem). After one of each, all that is
  // left is a regular square.
  const std::size_t rank = kannan_bachem(s_.rows());
  for (std::size_t lines = s_.columns(); !is_diagonal(rank); lines = rank) {
    side_ = 1 - side_;
    kannan_bachem(lines);
  }
  // A gcd and an lcm put the exponents of every prime in order, so a sorting network sorts them all. In
  // Batcher's merge exchange a line takes part in only log^2 n steps, which keeps the transforms short.
  const std::size_t half = std::bit_ceil(rank) / 2;
  for (std::size_t bit = half; bit > 0; bit /= 2) {
    std::size_t distance = bit;
    std::size_t wanted = 0;
    for (std::size_t span = half; span >= bit; span /= 2) {
      for (std::size_t index = 0; index + distance < rank; ++index)
        if ((index & bit) == wanted) order_by_divisibility(index, index + distance);
      distance = span - bit;
      wanted = bit;
    }
  }
  return {current(), take_transform(0), take_transform(1)};
}

SmithForm smith(const Matrix<Integer>& a) {
  return UnimodularReduction(a, true).smith();
}

}  // namespace seminum::matrix
