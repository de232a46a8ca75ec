#include "integer/divide/divide.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/tuning.hpp"

namespace seminum {

Division divide_magnitudes(const Integer& a, const Integer& b) {
  const std::size_t divisor_size = b.limbs().size();
  if (divisor_size == 0) fail(ErrorCode::division_by_zero, "{} cannot be divided by zero", {a});
  const bool is_large =
      divisor_size >= tuning::divide_newton && a.limbs().size() >= divisor_size + tuning::divide_newton;
  return is_large ? divide_newton(a, b) : divide_classical(a, b);
}

Integer operator/(const Integer& a, const Integer& b) {
  Integer quotient = divide_magnitudes(a, b).quotient;
  if (a.is_negative() != b.is_negative()) quotient.negate();
  return quotient;
}

Integer operator%(const Integer& a, const Integer& b) {
  Integer remainder = divide_magnitudes(a, b).remainder;
  if (a.is_negative()) remainder.negate();
  return remainder;
}

Integer& Integer::operator/=(const Integer& other) {
  return *this = *this / other;
}

Integer& Integer::operator%=(const Integer& other) {
  return *this = *this % other;
}

Division to_euclidean(Division result, const Integer& a, const Integer& b) {
  if (a.is_negative() && !result.remainder.is_zero()) {
    result.quotient += 1;
    result.remainder = abs(b) - result.remainder;
  }
  if (a.is_negative() != b.is_negative()) result.quotient.negate();
  return result;
}

Division div_mod(const Integer& a, const Integer& b) {
  return to_euclidean(divide_magnitudes(a, b), a, b);
}

std::uint64_t mod_wide_word(const Integer& a, const WideModulus& modulus) {
  std::uint64_t residue = 0;
  for (std::size_t word = (a.limbs().size() + 1) / 2; word-- > 0;)
    residue = modulus.reduce(residue, a.bits_from(64 * word));
  return a.is_negative() ? modulus.neg(residue) : residue;
}

void require_modulus(const Integer& modulus) {
  if (modulus.sign() <= 0)
    fail(ErrorCode::invalid_input, "the modulus must be at least 1, but is {}", {modulus});
}

Integer centred(const Integer& residue, const Integer& modulus) {
  return residue > modulus >> 1 ? residue - modulus : residue;
}

Integer mod(const Integer& a, const Integer& modulus) {
  require_modulus(modulus);
  if (!a.is_negative() && a < modulus) return a;
  return div_mod(a, modulus).remainder;
}

}  // namespace seminum
