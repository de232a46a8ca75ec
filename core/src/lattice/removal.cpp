#include <cmath>

#include "base/tuning.hpp"
#include "lattice/float_lll.hpp"
#include "lattice/integral_lll.hpp"
#include "lattice/kernels/row_operations.hpp"

namespace seminum {

// The proof needs no trust in the QR factorization. Let c be 2^48 times a row, less whole multiples of the
// rows before it, so that its Gram-Schmidt vector is exactly 2^48 times the row's. Scale each c to a length
// of 2^24 and round it, which moves an entry by less than 1. The inner products of those rows are exact. If
// their diagonal exceeds the rest of each line by 0.98 * 2^48, then by Gershgorin's theorem every singular
// value is above 0.989 * 2^24. With fewer than 2^32 entries, it was above 0.98 * 2^24 before the rounding. No
// Gram-Schmidt vector is shorter than that, so each has over 0.96 of the squared length of its c.
bool FloatLll::remove_long_rows(double squared_bound, Watch& watch) {
  const auto is_long = [&](double squared_length, int exponent) {
    return 0.95 * squared_length * DigitRow::radix_power(std::min(2 * exponent, 20)) > squared_bound;
  };
  std::size_t kept = count_;
  for (; kept > 0; --kept) {
    const double height = rows_[kept - 1].coordinates[kept - 1];
    if (!is_long(0.99 * height * height, rows_[kept - 1].exponent)) break;
  }
  if (kept == count_) return true;

  std::vector<double> rounded(count_ * width_);
  std::vector<double> dominance(count_);
  for (std::size_t index = 0; index < count_; ++index) {
    const Row& row = rows_[index];
    Row upright{{}, row.coordinates, row.exponent + 2};
    upright.exact.subtract_multiple(row.exact, -1, 2);
    upright.exact.normalize();
    size_reduce(upright, index, {});

    double* entries = &rounded[index * width_];
    upright.exact.approximate(entries);
    const double squared_length = row_operations::dot(entries, entries, columns_);
    if (squared_length == 0 || (index >= kept && !is_long(squared_length, upright.exact.places() - 2)))
      return false;
    const double scale = 0x1p24 / std::sqrt(squared_length);
    for (std::size_t column = 0; column < columns_; ++column)
      entries[column] = std::rint(entries[column] * scale);

    dominance[index] = row_operations::dot(entries, entries, columns_);
    for (std::size_t earlier = 0; earlier < index; ++earlier) {
      const double overlap = std::abs(row_operations::dot(entries, &rounded[earlier * width_], columns_));
      dominance[index] -= overlap;
      dominance[earlier] -= overlap;
      if (dominance[earlier] < 0.98 * 0x1p48) return false;
    }
    if (dominance[index] < 0.98 * 0x1p48) return false;
    watch.spend(static_cast<double>(4 * index * width_));
  }
  count_ = kept;
  return true;
}

void lll_reduce_with_removal(LatticeRows& rows, std::uint64_t squared_bound, Watch& watch) {
  FloatLll quick(rows);
  const bool is_proven = quick.reduce(tuning::lll_removal_delta, watch, {}) &&
                         quick.remove_long_rows(static_cast<double>(squared_bound), watch);
  quick.copy_to(rows);
  if (is_proven) return;
  const IntegralLll exact(rows, watch, Rational(3, 4), {});
  while (!rows.empty() && exact.volume(rows.size()) > exact.volume(rows.size() - 1) * squared_bound)
    rows.pop_back();
}

}  // namespace seminum
