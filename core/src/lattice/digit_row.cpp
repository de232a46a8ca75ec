#include "lattice/digit_row.hpp"

#include <cmath>

#include "integer/lists.hpp"
#include "lattice/kernels/row_operations.hpp"

namespace seminum {
namespace {

constexpr std::uint32_t digit_radix = 1 << DigitRow::digit_bits;
/// One more multiple, of up to the radix, still leaves every digit below 2^53.
constexpr double heaviest_load = 0x1p29;

}  // namespace

void DigitRow::assign(const std::vector<Integer>& entries) {
  width_ = std::max<std::size_t>((entries.size() + 1) / 2 * 2, 2);
  const std::size_t count = most_bits(entries) / digit_bits + 1;
  digits_ = std::vector<double>(count * width_);
  for (std::size_t place = 0; place < count; ++place) {
    double* digit = &digits_[place * width_];
    for (const Integer& entry : entries)
      *digit++ = entry.sign() * static_cast<int>(entry.bits_from(place * digit_bits) % digit_radix);
  }
  normalize();
}

void DigitRow::copy_to(std::vector<Integer>& entries) const {
  for (std::size_t column = 0; column < entries.size(); ++column) {
    Integer& entry = entries[column];
    entry = 0;
    for (std::size_t end = digits_.size(); end > 0; end -= width_) {
      entry <<= digit_bits;
      entry += static_cast<int>(digits_[end - width_ + column]);
    }
  }
}

void DigitRow::subtract_multiple(const DigitRow& other, double multiple, std::size_t places) {
  width_ = other.width_;
  while (multiple != 0) {
    int place = 0;
    while (std::abs(multiple) > radix_power(place + 1)) ++place;
    const double digit = std::rint(multiple * radix_power(-place));
    multiple -= digit * radix_power(place);

    if (load_ > heaviest_load) normalize();
    load_ += std::abs(digit);
    const std::size_t offset = (places + static_cast<std::size_t>(place)) * width_;
    if (digits_.size() < offset + other.digits_.size()) digits_.resize(offset + other.digits_.size());
    row_operations::subtract_multiple(digits_.data() + offset, other.digits_.data(), digit,
                                      other.digits_.size());
  }
}

void DigitRow::normalize() {
  std::size_t used = 0;
  for (std::size_t at = 0; at < digits_.size(); at += width_) {
    double largest = row_operations::largest_magnitude(&digits_[at], width_);
    if (2 * largest > digit_radix) {
      if (at + width_ == digits_.size()) digits_.resize(at + 2 * width_);
      row_operations::carry(&digits_[at], &digits_[at + width_], digit_radix, width_);
      // Carries may yet cancel all that is above.
      largest = row_operations::largest_magnitude(&digits_[at], width_);
    }
    if (largest > 0) used = at + width_;
  }
  digits_.resize(used);
  load_ = 1;
}

void DigitRow::approximate(double* entries) const {
  std::fill_n(entries, width_, 0.0);
  for (int place = std::max(places() - 4, 0); place < places(); ++place) {
    row_operations::subtract_multiple(entries, &digits_[static_cast<std::size_t>(place) * width_],
                                      -radix_power(place - places()), width_);
  }
}

}  // namespace seminum
