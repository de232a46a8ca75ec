#include "seminum/base/wide_modulus.hpp"

#include <utility>

#include "base/word.hpp"

namespace seminum {

WideModulus::WideModulus(std::uint64_t wrapped_modulus) : modulus_(wrapped_modulus) {
  if (modulus_ == 0) return;
  shift_ = std::countl_zero(modulus_);
  // Long division in base 2, since wasm cannot divide two words by one.
  const std::uint64_t divisor = modulus_ << shift_;
  std::uint64_t remainder = ~divisor;
  for (int bit = 0; bit < 64; ++bit) {
    const bool fits = remainder >= divisor / 2;
    remainder = 2 * remainder + 1 - (fits ? divisor : 0);
    reciprocal_ = 2 * reciprocal_ + (fits ? 1 : 0);
  }
}

std::optional<std::uint64_t> WideModulus::try_inverse(std::uint64_t value) const {
  if (modulus_ == 0) return value % 2 == 1 ? std::optional(inverse_of_odd(value)) : std::nullopt;
  // Euclid's cofactors alternate in sign, so their sizes, which fit a word, are enough.
  std::uint64_t remainder = modulus_;
  std::uint64_t cofactor = 0;
  std::uint64_t next_cofactor = 1;
  bool is_negative = true;
  while (value != 0) {
    const std::uint64_t quotient = remainder / value;
    remainder = std::exchange(value, remainder - quotient * value);
    cofactor = std::exchange(next_cofactor, cofactor + quotient * next_cofactor);
    is_negative = !is_negative;
  }
  if (remainder != 1) return std::nullopt;
  return is_negative ? neg(cofactor) : cofactor;
}

}  // namespace seminum
