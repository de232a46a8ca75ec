#include "lattice/integral_lll.hpp"

#include <algorithm>
#include <utility>

#include "seminum/integer/divide.hpp"
#include "seminum/ring/rings.hpp"

namespace seminum {
namespace {

/// (a b - c d) / divisor, which is whole.
[[gnu::noinline]] Integer cross_quotient(const Integer& a, const Integer& b, const Integer& c,
                                         const Integer& d, const Integer& divisor) {
  Integer difference = a * b;
  Integers::sub_product(difference, c, d);
  return difference / divisor;
}

double work_of_products(std::size_t count, const Integer& typical) {
  const auto limbs = static_cast<double>(typical.limbs().size() + 8);
  return static_cast<double>(count) * limbs * limbs;
}

}  // namespace

Integer nearest_quotient(const Integer& dividend, const Integer& divisor) {
  return div_mod(dividend + (divisor >> 1), divisor).quotient;
}

IntegralLll::IntegralLll(LatticeRows& rows, Watch& watch, const Rational& delta,
                         const LatticeObserver& observer)
    : rows_(rows), scaled_(rows.size()) {
  for (std::size_t row = 0; row < rows.size();) {
    if (row == known_) orthogonalize(known_++, watch);
    watch.advance(static_cast<double>(row) / static_cast<double>(rows.size()),
                  work_of_products(known_ + rows[row].size(), volume(row)));
    for (std::size_t by = row; by-- > 0;) size_reduce(row, by, observer);

    if (std::all_of(rows[row].begin(), rows[row].end(), [](const Integer& entry) { return !entry; })) {
      observer({LatticeStep::Kind::drop, row, row, one_});
      for (std::size_t later = row + 1; later < rows.size(); ++later) rows[later - 1].swap(rows[later]);
      rows.pop_back();
      known_ = row;
      continue;
    }
    if (row > 0) {
      // Lovász's condition: a swap would leave at least delta of the volume before this row.
      const Integer& between = coefficient(row, row - 1);
      Integer swapped = cross_quotient(volume(row + 1), volume(row - 1), -between, between, volume(row));
      if (swapped * delta.denominator() < volume(row) * delta.numerator()) {
        observer({LatticeStep::Kind::swap, row, row - 1, one_, this});
        swap_with_previous(row--, std::move(swapped));
        continue;
      }
    }
    ++row;
  }
}

void IntegralLll::orthogonalize(std::size_t row, Watch& watch) {
  scaled_[row] = std::vector<Integer>(row + 1);
  for (std::size_t other = 0; other <= row; ++other) {
    Integer inner;
    for (std::size_t column = 0; column < rows_[row].size(); ++column)
      Integers::add_product(inner, rows_[row][column], rows_[other][column]);
    for (std::size_t level = 0; level < other; ++level) {
      inner = cross_quotient(volume(level + 1), inner, coefficient(row, level), coefficient(other, level),
                             volume(level));
    }
    watch.spend(work_of_products(3 * other + rows_[row].size(), inner));
    scaled_[row][other] = std::move(inner);
  }
}

void IntegralLll::size_reduce(std::size_t row, std::size_t by, const LatticeObserver& observer) {
  if (compare_magnitudes(coefficient(row, by) << 1, volume(by + 1)) <= 0) return;
  const Integer multiple = nearest_quotient(coefficient(row, by), volume(by + 1));
  for (LatticeRows* table : {&rows_, &scaled_}) {
    Integer* target = (*table)[row].data();
    for (const Integer& entry : (*table)[by]) Integers::sub_product(*target++, multiple, entry);
  }
  observer({LatticeStep::Kind::size_reduce, row, by, multiple, this});
}

void IntegralLll::swap_with_previous(std::size_t row, Integer swapped_volume) {
  rows_[row].swap(rows_[row - 1]);
  for (std::size_t level = 0; level + 1 < row; ++level)
    std::swap(scaled_[row][level], scaled_[row - 1][level]);
  const Integer& between = coefficient(row, row - 1);
  for (std::size_t later = row + 1; later < known_; ++later) {
    Integer* pair = &scaled_[later][row - 1];
    Integer second = cross_quotient(volume(row + 1), pair[0], between, pair[1], volume(row));
    pair[0] = cross_quotient(swapped_volume, pair[1], -between, second, volume(row + 1));
    pair[1] = std::move(second);
  }
  if (swapped_volume.is_zero()) known_ = row;
  scaled_[row - 1][row - 1] = std::move(swapped_volume);
}

}  // namespace seminum
