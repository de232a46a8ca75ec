#pragma once

#include <algorithm>
#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// A row of integers of any size, held exactly as signed digits in doubles: the lowest digit of every entry,
/// then the next of every entry, and so on. A row operation is then one SIMD loop, with no carries, and rows
/// of small entries have a single place.
class DigitRow {
 public:
  static constexpr int digit_bits = 24;

  /// The radix to a power of at most 40. Below -40 it is still next to nothing.
  static double radix_power(int places) {
    return __builtin_bit_cast(double, static_cast<std::uint64_t>(1023 + digit_bits * std::max(places, -40))
                                          << 52);
  }

  void assign(const std::vector<Integer>& entries);
  void copy_to(std::vector<Integer>& entries) const;

  /// Subtracts the other row times a whole number below 2^900 times a power of the radix. The other must be
  /// normalized, as this one must be again before it is read.
  void subtract_multiple(const DigitRow& other, double multiple, std::size_t places);
  /// Carries, until no digit is above half the radix, and drops leading places of zeros.
  void normalize();

  /// Zero has none.
  [[nodiscard]] int places() const { return static_cast<int>(digits_.size() / width_); }
  /// Writes the entries over radix^places(), each within 2^-51 of the largest, and a zero after an odd
  /// number.
  void approximate(double* entries) const;

 private:
  /// Even, and not zero.
  std::size_t width_ = 2;
  std::vector<double> digits_;
  /// No digit is above this many halves of the radix.
  double load_ = 1;
};

}  // namespace seminum
