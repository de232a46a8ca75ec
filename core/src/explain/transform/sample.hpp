#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "seminum/rational/rational.hpp"

namespace seminum::explain {

/// A complex number in doubles, with its exact value for as long as that is a + b sqrt(d) + (c + e sqrt(d))
/// i. That holds the roots of unity of orders 8 and 12, which are those that a person writes out.
struct Sample {
  /// Zero.
  Sample();
  /// Rounded.
  Sample(double re, double im);
  /// One of the four terms, by its index in `parts`.
  Sample(const Rational& factor, unsigned part, unsigned radicand);
  Sample(const Sample& other);
  Sample(Sample&& other) noexcept;
  Sample& operator=(Sample other) noexcept;
  ~Sample();

  /// Exact if both parts are whole or short decimals.
  static Sample from_doubles(double re, double im);

  [[nodiscard]] bool is_exact() const { return !parts.empty(); }
  [[nodiscard]] bool is_zero() const;

  double re = 0;
  double im = 0;
  /// a, b, c and e, or none. In an index, bit 0 stands for the square root and bit 1 for i.
  std::vector<Rational> parts;
  /// d, or 0 if b and e are.
  unsigned radicand = 0;
};

Sample operator+(const Sample& a, const Sample& b);
Sample operator-(const Sample& a);
Sample operator*(const Sample& a, const Sample& b);
/// For a divisor that is not zero.
Sample operator/(const Sample& a, const Sample& b);

/// The powers of exp(2 pi i / length), or of its conjugate.
std::vector<Sample> unit_root_samples(std::size_t length, bool is_positive);

/// `-2 + 2i` or `(1 + i)/sqrt(2)`. A value that is not exact is rounded to a multiple of `unit`.
std::string sample_text(const Sample& value, const Rational& unit);

/// A list of complex numbers as `sample_text` writes them, or NumPy, parted by commas, semicolons or spaces.
std::vector<Sample> read_samples(std::string_view text);

}  // namespace seminum::explain
