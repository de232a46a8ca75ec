#pragma once

#include "poly/complex_roots/wide_complex.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum::poly {

/// (re + i im) 2^exponent, exactly.
struct BigComplex {
  Integer re;
  Integer im;
  std::int64_t exponent = 0;

  // Out of line, which keeps their many call sites small.
  BigComplex();
  BigComplex(const Integer& real, const Integer& imaginary = 0, std::int64_t scale = 0);
  explicit BigComplex(const WideComplex& value);
  BigComplex(const BigComplex& other);
  BigComplex(BigComplex&& other) noexcept;
  BigComplex& operator=(const BigComplex& other);
  BigComplex& operator=(BigComplex&& other) noexcept;
  ~BigComplex();

  [[nodiscard]] WideComplex to_wide() const;
};

/// Both parts are cut to `precision` bits below the top of the larger term, so the sum is off by less than
/// 2^(3 - precision) times that term's modulus.
BigComplex rounded_sum(const BigComplex& a, const BigComplex& b, std::size_t precision);

/// The rounded sum of the exact product a b and c.
BigComplex multiply_add(const BigComplex& a, const BigComplex& b, const BigComplex& c, std::size_t precision);

/// 1 / a to this precision, for an a that is not zero.
BigComplex rounded_inverse(const BigComplex& a, std::size_t precision);

/// a - b to double precision, however close they are.
WideComplex wide_difference(const BigComplex& a, const BigComplex& b);

/// part 2^exponent, or an infinity.
double nearest_double(const Integer& part, std::int64_t exponent);

/// part 2^exponent, or 0 if that is below 2^noise in size. A value too large for a double is refused.
double part_to_double(const Integer& part, std::int64_t exponent, std::int64_t noise);

}  // namespace seminum::poly
