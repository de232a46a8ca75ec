#include "seminum/ring/counting_ring.hpp"

#include "integer/divide/divide.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/ring/rings.hpp"

namespace seminum {

static_assert(Ring<CountingRing>);

CountingRing::CountingRing(bool integral, Integer modulus)
    : integral_(integral), modulus_(std::move(modulus)) {}

CountingRing CountingRing::integers() {
  return {true, 0};
}

CountingRing CountingRing::rationals() {
  return {false, 0};
}

CountingRing CountingRing::residues(const Integer& modulus) {
  require_modulus(modulus);
  return {true, modulus};
}

Rational CountingRing::one() const {
  return from_integer(1);
}

Rational CountingRing::from_integer(const Integer& value) const {
  return from_rational(value);
}

Rational CountingRing::from_rational(const Rational& value) const {
  if (!integral_) return value;
  return modulus_.is_zero() ? Integers::from_rational(value) : mod_rational(value, modulus_);
}

Rational CountingRing::neg(const Rational& a) const {
  return from_rational(-a);
}

Rational CountingRing::add(const Rational& a, const Rational& b) const {
  ++counts_.additions;
  return from_rational(a + b);
}

Rational CountingRing::sub(const Rational& a, const Rational& b) const {
  return add(a, -b);
}

Rational CountingRing::mul(const Rational& a, const Rational& b) const {
  ++counts_.multiplications;
  return from_rational(a * b);
}

Rational CountingRing::divide(const Rational& a, const Rational& b) const {
  ++counts_.divisions;
  if (!integral_) return a / b;
  if (modulus_.is_zero()) return Integers::divide(a.numerator(), b.numerator());
  return from_integer(a.numerator() * mod_inverse(b.numerator(), modulus_));
}

std::optional<Rational> CountingRing::try_inverse(const Rational& a) const {
  if (!integral_) return Rationals::try_inverse(a);
  return modulus_.is_zero() ? Integers::try_inverse(a.numerator()) : try_mod_inverse(a.numerator(), modulus_);
}

void CountingRing::add_product(Rational& target, const Rational& a, const Rational& b) const {
  target = add(target, mul(a, b));
}

void CountingRing::sub_product(Rational& target, const Rational& a, const Rational& b) const {
  target = sub(target, mul(a, b));
}

}  // namespace seminum
