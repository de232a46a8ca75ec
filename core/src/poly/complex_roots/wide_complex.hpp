#pragma once

#include <cstdint>

namespace seminum::poly {

/// (re + i im) 2^exponent: a complex double that neither overflows nor underflows. The larger part is in
/// [1, 2), so the modulus is in [2^exponent, 2^(exponent + 1.5)).
struct WideComplex {
  static constexpr std::int64_t zero_exponent = -(std::int64_t{1} << 50);

  double re = 0;
  double im = 0;
  std::int64_t exponent = zero_exponent;

  [[nodiscard]] bool is_zero() const { return exponent == zero_exponent; }
};

WideComplex make_wide(double re, double im, std::int64_t exponent);

WideComplex operator+(const WideComplex& a, const WideComplex& b);
WideComplex operator-(const WideComplex& a, const WideComplex& b);
WideComplex operator*(const WideComplex& a, const WideComplex& b);

/// Zero for zero.
WideComplex inverse_of(const WideComplex& a);
WideComplex modulus_of(const WideComplex& a);

}  // namespace seminum::poly
