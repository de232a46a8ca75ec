#include "seminum/value/residue.hpp"

#include "base/fail.hpp"

namespace seminum {

void detail::require_same_modulus(const Integer& first, const Integer& second) {
  if (first == second) return;
  if (first.is_zero() || second.is_zero())
    fail(ErrorCode::invalid_input, "a residue modulo {} is not a plain number; take its value()",
         {first + second});
  fail(ErrorCode::invalid_input, "the moduli must be the same, but are {} and {}", {first, second});
}

Residue::Residue(const Rational& value, const Integer& modulus)
    : ring_(modulus), value_(ring_.from_rational(value)) {}

Residue Residue::inverse() const {
  return beside(mod_inverse(value_, modulus()));
}

Residue& Residue::operator+=(const Residue& other) {
  detail::require_same_modulus(modulus(), other.modulus());
  value_ = ring_.add(value_, other.value_);
  return *this;
}

Residue& Residue::operator-=(const Residue& other) {
  detail::require_same_modulus(modulus(), other.modulus());
  value_ = ring_.sub(value_, other.value_);
  return *this;
}

Residue& Residue::operator*=(const Residue& other) {
  detail::require_same_modulus(modulus(), other.modulus());
  value_ = ring_.mul(value_, other.value_);
  return *this;
}

Residue& Residue::operator/=(const Residue& other) {
  detail::require_same_modulus(modulus(), other.modulus());
  value_ = ring_.divide(value_, other.value_);
  return *this;
}

}  // namespace seminum
