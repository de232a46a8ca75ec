#include "seminum/base/wide_modulus.hpp"

#include "base/word.hpp"

namespace seminum {

std::uint64_t WideModulus::reduce(std::uint64_t high, std::uint64_t low) const {
  if (modulus_ == 0) return low;
  if (high >= modulus_) high %= modulus_;
  const std::uint64_t divisor = modulus_ << shift_;
  high = high << shift_ | low >> 1 >> (63 - shift_);
  low <<= shift_;
  const std::uint64_t fraction = high * reciprocal_ + low;
  const std::uint64_t quotient = multiply_high(high, reciprocal_) + high + (fraction < low ? 2 : 1);
  std::uint64_t remainder = low - quotient * divisor;
  remainder += remainder > fraction ? divisor : 0;
  remainder -= remainder >= divisor ? divisor : 0;
  return remainder >> shift_;
}

std::uint64_t WideModulus::mul(std::uint64_t a, std::uint64_t b) const {
  return reduce(multiply_high(a, b), a * b);
}

}  // namespace seminum
