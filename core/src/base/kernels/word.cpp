#include "base/word.hpp"

#include "seminum/base/word_modulus.hpp"

namespace seminum {

std::uint64_t gcd_word(std::uint64_t a, std::uint64_t b) {
  if (a == 0 || b == 0) return a | b;
  const int common_twos = std::countr_zero(a | b);
  a >>= std::countr_zero(a);
  b >>= std::countr_zero(b);
  while (a != b) {
    // The zeros are counted on the wrapped difference, in parallel with taking its absolute value.
    const int twos = std::countr_zero(a - b);
    const std::uint64_t smaller = a < b ? a : b;
    const std::uint64_t larger = a < b ? b : a;
    a = (larger - smaller) >> twos;
    b = smaller;
  }
  return a << common_twos;
}

std::int32_t gcd_half_word(std::int32_t a, std::int32_t b) {
  if (a == 0 || b == 0) return a | b;
  const int common_twos = std::countr_zero<std::uint32_t>(a | b);
  a >>= std::countr_zero<std::uint32_t>(a);
  b >>= std::countr_zero<std::uint32_t>(b);
  for (std::int32_t difference = a - b; difference != 0; difference = a - b) {
    const std::int32_t sign = difference >> 31;
    b += difference & sign;
    a = ((difference ^ sign) - sign) >> std::countr_zero<std::uint32_t>(difference);
  }
  return a << common_twos;
}

std::uint32_t WordModulus::reduce(std::uint64_t value) const {
  // The estimated quotient is short by at most one.
  const std::uint64_t remainder = value - multiply_high(value, reciprocal_) * modulus_;
  return static_cast<std::uint32_t>(remainder >= modulus_ ? remainder - modulus_ : remainder);
}

std::uint32_t WordModulus::pow(std::uint32_t base, std::uint64_t exponent) const {
  std::uint32_t power = reduce(1);
  for (; exponent != 0; exponent >>= 1) {
    if ((exponent & 1) != 0) power = mul(power, base);
    base = mul(base, base);
  }
  return power;
}

std::optional<std::uint32_t> WordModulus::try_inverse(std::uint32_t value) const {
  return inverse_word(value, static_cast<std::int64_t>(modulus_));
}

std::optional<std::int64_t> inverse_word(std::int64_t residue, std::int64_t modulus) {
  std::int64_t remainder = modulus;
  std::int64_t next_remainder = residue;
  std::int64_t cofactor = 0;
  std::int64_t next_cofactor = 1;
  while (next_remainder != 0) {
    const std::int64_t quotient = remainder / next_remainder;
    remainder = std::exchange(next_remainder, remainder - quotient * next_remainder);
    cofactor = std::exchange(next_cofactor, cofactor - quotient * next_cofactor);
  }
  if (remainder != 1) return std::nullopt;
  return cofactor < 0 ? cofactor + modulus : cofactor;
}

}  // namespace seminum
