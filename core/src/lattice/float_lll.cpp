#include "lattice/float_lll.hpp"

#include <cmath>
#include <utility>

#include "base/tuning.hpp"
#include "lattice/kernels/row_operations.hpp"

namespace seminum {
namespace {

double squared_norm(const double* row, std::size_t count) {
  return row_operations::dot(row, row, count);
}

[[gnu::noinline]] void report_step(const LatticeObserver& observer, LatticeStep::Kind kind, std::size_t row,
                                   std::size_t other, double multiple = 1, int places = 0) {
  if (!observer) return;
  for (; std::abs(multiple) >= 0x1p62; multiple /= 2) ++places;
  observer(
      {kind, row, other, Integer(static_cast<std::int64_t>(multiple)) << static_cast<std::size_t>(places)});
}

}  // namespace

FloatLll::FloatLll(const LatticeRows& rows)
    : rows_(rows.size()),
      count_(rows.size()),
      columns_(rows[0].size()),
      width_((columns_ + 2) / 2 * 2),
      directions_(std::min(count_, columns_ + 1) * width_) {
  for (std::size_t index = 0; index < count_; ++index) {
    rows_[index].exact.assign(rows[index]);
    rows_[index].coordinates = std::vector<double>(std::min(count_, columns_) + 2);
  }
}

FloatLll::~FloatLll() = default;

void FloatLll::copy_to(LatticeRows& rows) const {
  while (rows.size() > count_) rows.pop_back();
  for (std::size_t index = 0; index < count_; ++index) rows_[index].exact.copy_to(rows[index]);
}

bool FloatLll::reduce(double delta, Watch& watch, const LatticeObserver& observer) {
  return reduce_within(tuning::lll_error_ratio, delta, watch, observer) ||
         reduce_within(1, delta, watch, observer);
}

/// A row is factored afresh once its error is `error_ratio` times that of a fresh one.
bool FloatLll::reduce_within(double error_ratio, double delta, Watch& watch,
                             const LatticeObserver& observer) {
  // Each true swap takes a factor delta from the product of the Gram determinants, which is at least 1.
  double swaps_left = 0;
  for (std::size_t index = 0; index < count_; ++index) swaps_left += rows_[index].exact.places() + 1;
  swaps_left *= 2 * DigitRow::digit_bits * static_cast<double>(count_) / (1 - delta);

  known_ = 0;
  int stalls = 0;
  for (std::size_t index = 0; index < count_;) {
    Row& row = rows_[index];
    watch.advance(static_cast<double>(index) / static_cast<double>(count_),
                  static_cast<double>(std::exchange(work_, 0) + 4 * width_));
    if (row.exact.places() == 0) {
      report_step(observer, LatticeStep::Kind::drop, index, index);
      for (std::size_t later = index + 1; later < count_; ++later) std::swap(rows_[later - 1], rows_[later]);
      --count_;
      known_ = index;
      continue;
    }
    if (index == known_) orthogonalize(known_++);

    const double* coordinates = row.coordinates.data();
    const double before = squared_norm(coordinates, index + 1);
    if (size_reduce(row, index, observer)) {
      const double after = squared_norm(coordinates, index + 1);
      if (row.exact.places() == 0) continue;
      if (!(row.squared_error <= error_ratio * error_ratio * after)) {
        // A row that keeps changing without growing shorter is being steered by rounding errors.
        if (!(4 * after < before) && ++stalls > tuning::lll_stalls) return false;
        known_ = index;
        continue;
      }
    }
    stalls = 0;

    if (index > 0) {
      const Row& previous = rows_[index - 1];
      const double height = previous.coordinates[index - 1] *
                            DigitRow::radix_power(std::clamp(previous.exponent - row.exponent, -16, 16));
      if (coordinates[index] == 0 || squared_norm(coordinates + index - 1, 2) < delta * height * height) {
        if (--swaps_left < 0) return false;
        report_step(observer, LatticeStep::Kind::swap, index, index - 1);
        swap_with_previous(index--);
        continue;
      }
    }
    ++index;
  }
  return true;
}

/// Gram-Schmidt twice over, which is enough to keep the directions orthogonal (Kahan and Parlett).
void FloatLll::orthogonalize(std::size_t index) {
  Row& row = rows_[index];
  double* rest = direction(index);
  row.exact.approximate(rest);
  row.exponent = row.exact.places();
  row.squared_error = squared_norm(rest, columns_);
  std::fill(row.coordinates.begin(), row.coordinates.end(), 0.0);
  double before = 0;
  double after = row.squared_error;
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t earlier = 0; earlier < index; ++earlier) {
      const double along = row_operations::dot(rest, direction(earlier), columns_);
      row_operations::subtract_multiple(rest, direction(earlier), along, columns_);
      row.coordinates[earlier] += along;
    }
    before = std::exchange(after, squared_norm(rest, columns_));
    if (tuning::lll_one_pass_ratio * after > before) break;
  }
  const bool is_dependent =
      index == columns_ || tuning::lll_one_pass_ratio * after <= before || after < 0x1p-400;
  row.coordinates[index] = is_dependent ? 0 : std::sqrt(after);
  const double scale = is_dependent ? 0 : 1 / row.coordinates[index];
  for (std::size_t column = 0; column < columns_; ++column) rest[column] *= scale;
  work_ += 2 * index * width_;
}

/// Reduces by the rows before this index, and returns whether anything changed.
bool FloatLll::size_reduce(Row& row, std::size_t index, const LatticeObserver& observer) {
  double* coordinates = row.coordinates.data();
  const double noise = std::sqrt(squared_norm(coordinates, index + 1)) * 0x1p-46;
  bool is_changed = false;
  for (std::size_t earlier = index; earlier-- > 0;) {
    const Row& by = rows_[earlier];
    // Four places hold all that is known of a multiple. The others are zeros.
    const int gap = row.exponent - by.exponent;
    const int places = std::min(gap, 4);
    const double along = coordinates[earlier] * DigitRow::radix_power(places);
    const double height = by.coordinates[earlier];
    if (std::abs(along) <= 0.501 * std::abs(height) || std::abs(coordinates[earlier]) < noise) continue;
    const double multiple = std::rint(along / height);
    if (!(std::abs(multiple) < 0x1p300)) continue;

    const double scaled = multiple / DigitRow::radix_power(places);
    row_operations::subtract_multiple(coordinates, by.coordinates.data(), scaled, earlier + 1);
    row.squared_error += scaled * scaled * by.squared_error;
    row.exact.subtract_multiple(by.exact, multiple, static_cast<std::size_t>(gap - places));
    if (observer) {
      report_step(observer, LatticeStep::Kind::size_reduce, index, earlier, multiple,
                  (gap - places) * DigitRow::digit_bits);
    }
    work_ += width_ * static_cast<std::size_t>(row.exponent);
    is_changed = true;
  }
  if (is_changed) row.exact.normalize();
  return is_changed;
}

void FloatLll::swap_with_previous(std::size_t index) {
  std::swap(rows_[index], rows_[index - 1]);
  double* moved = &rows_[index - 1].coordinates[index - 1];
  const double length = std::sqrt(squared_norm(moved, 2));
  const double cosine = length > 0 ? moved[0] / length : 0;
  const double sine = length > 0 ? moved[1] / length : 1;
  moved[0] = length;
  moved[1] = 0;
  for (std::size_t later = index; later < known_; ++later) {
    double* pair = &rows_[later].coordinates[index - 1];
    const double first = pair[0];
    pair[0] = cosine * first + sine * pair[1];
    pair[1] = cosine * pair[1] - sine * first;
  }
  row_operations::rotate(direction(index - 1), direction(index), cosine, sine, columns_);
}

}  // namespace seminum
