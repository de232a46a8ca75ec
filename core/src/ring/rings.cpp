#include "seminum/ring/rings.hpp"

#include "base/fail.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum {
namespace {

std::uint64_t wrapped_wide_modulus(const Integer& modulus) {
  require_modulus(modulus);
  if (!WideResidues::holds(modulus))
    fail(ErrorCode::invalid_input, "the modulus {} is more than 2^64", {modulus});
  return modulus.to_uint64();
}

}  // namespace

static_assert(Ring<Integers> && Ring<Rationals> && Ring<Residues> && Ring<WordResidues> &&
              Ring<WideResidues>);

Integer Integers::from_rational(const Rational& value) {
  if (!value.is_integer())
    fail(ErrorCode::invalid_input, "{} is not an integer; work over the rationals", {value});
  return value.numerator();
}

Integer Integers::divide(const Integer& a, const Integer& b) {
  Division division = div_mod(a, b);
  if (!division.remainder.is_zero()) {
    fail(ErrorCode::not_invertible, "dividing {} by {} gives a fraction; work over the rationals", {a, b});
  }
  return std::move(division.quotient);
}

std::optional<Integer> Integers::try_inverse(const Integer& a) {
  if (a.bit_length() != 1) return std::nullopt;
  return a;
}

void Integers::add_product(Integer& target, const Integer& a, const Integer& b) {
  target += a * b;
}

void Integers::sub_product(Integer& target, const Integer& a, const Integer& b) {
  target -= a * b;
}

std::optional<Rational> Rationals::try_inverse(const Rational& a) {
  if (a.is_zero()) return std::nullopt;
  return reciprocal(a);
}

void Rationals::add_product(Rational& target, const Rational& a, const Rational& b) {
  target += a * b;
}

void Rationals::sub_product(Rational& target, const Rational& a, const Rational& b) {
  target -= a * b;
}

Residues::Residues(Integer modulus) : modulus_(std::move(modulus)) {
  require_modulus(modulus_);
}

Integer Residues::one() const {
  return modulus_ == 1 ? 0 : 1;
}

Integer Residues::from_integer(const Integer& value) const {
  return mod(value, modulus_);
}

Integer Residues::from_rational(const Rational& value) const {
  return mod_rational(value, modulus_);
}

Integer Residues::neg(const Integer& a) const {
  return a.is_zero() ? a : modulus_ - a;
}

Integer Residues::add(const Integer& a, const Integer& b) const {
  Integer sum = a + b;
  if (sum >= modulus_) sum -= modulus_;
  return sum;
}

Integer Residues::sub(const Integer& a, const Integer& b) const {
  Integer difference = a - b;
  if (difference.is_negative()) difference += modulus_;
  return difference;
}

Integer Residues::mul(const Integer& a, const Integer& b) const {
  return a * b % modulus_;
}

Integer Residues::divide(const Integer& a, const Integer& b) const {
  return mul(a, mod_inverse(b, modulus_));
}

std::optional<Integer> Residues::try_inverse(const Integer& a) const {
  return try_mod_inverse(a, modulus_);
}

void Residues::add_product(Integer& target, const Integer& a, const Integer& b) const {
  target = (target + a * b) % modulus_;
}

void Residues::sub_product(Integer& target, const Integer& a, const Integer& b) const {
  target = sub(target, mul(a, b));
}

std::uint32_t WordResidues::from_integer(const Integer& integer) const {
  return mod_word(integer, value());
}

std::uint32_t WordResidues::from_rational(const Rational& fraction) const {
  return from_integer(mod_rational(fraction, value()));
}

std::uint32_t WordResidues::divide(Element a, Element b) const {
  const std::optional<Element> inverse = try_inverse(b);
  // Without an inverse, mod_inverse throws not_invertible and names the gcd.
  return mul(a, inverse ? *inverse : from_integer(mod_inverse(b, value())));
}

WideResidues::WideResidues(const Integer& modulus) : WideModulus(wrapped_wide_modulus(modulus)) {}

bool WideResidues::holds(const Integer& modulus) {
  return (modulus - 1).bit_length() <= 64;
}

std::uint64_t WideResidues::from_integer(const Integer& integer) const {
  return mod_wide_word(integer, *this);
}

std::uint64_t WideResidues::from_rational(const Rational& fraction) const {
  return from_integer(mod_rational(fraction, characteristic()));
}

Integer WideResidues::characteristic() const {
  return Integer(largest_residue()) + 1;
}

std::uint64_t WideResidues::divide(Element a, Element b) const {
  const std::optional<Element> inverse = try_inverse(b);
  return mul(a, inverse ? *inverse : from_integer(mod_inverse(b, characteristic())));
}

}  // namespace seminum
