#include "seminum/rational/rational.hpp"

#include "base/fail.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum {

Rational::Rational() noexcept : denominator_(1) {}
Rational::Rational(Integer value) noexcept : numerator_(std::move(value)), denominator_(1) {}
Rational::Rational(const Rational& other) = default;
Rational::Rational(Rational&& other) noexcept = default;
Rational& Rational::operator=(const Rational& other) = default;
Rational& Rational::operator=(Rational&& other) noexcept = default;
Rational::~Rational() = default;

Rational::Rational(const Integer& numerator, const Integer& denominator) {
  if (denominator.is_zero()) fail(ErrorCode::division_by_zero, "{} cannot be divided by zero", {numerator});
  Integer common = gcd(numerator, denominator);
  if (denominator.is_negative()) common.negate();
  numerator_ = numerator / common;
  denominator_ = denominator / common;
}

Rational Rational::from_lowest_terms(Integer numerator, Integer denominator) noexcept {
  Rational value(std::move(numerator));
  value.denominator_ = std::move(denominator);
  return value;
}

Integer Rational::floor() const {
  return div_mod(numerator_, denominator_).quotient;
}

Integer Rational::ceil() const {
  return -div_mod(-numerator_, denominator_).quotient;
}

Integer Rational::trunc() const {
  return numerator_ / denominator_;
}

Integer Rational::round() const {
  return ((numerator_ << 1) + denominator_ * sign()) / (denominator_ << 1);
}

Rational& Rational::operator+=(const Rational& other) {
  if (!is_integer() || !other.is_integer()) return *this = *this + other;
  numerator_ += other.numerator_;
  return *this;
}

Rational& Rational::operator-=(const Rational& other) {
  return *this += -other;
}

Rational& Rational::operator*=(const Rational& other) {
  return *this = *this * other;
}

Rational& Rational::operator/=(const Rational& other) {
  return *this = *this / other;
}

Rational operator-(const Rational& a) {
  return Rational::from_lowest_terms(-a.numerator(), a.denominator());
}

// Sums and products cancel before they multiply (Henrici), which keeps the gcds small.
Rational operator+(const Rational& a, const Rational& b) {
  if (a.is_integer() && b.is_integer()) return a.numerator() + b.numerator();
  const Integer shared = gcd(a.denominator(), b.denominator());
  const Integer a_rest = a.denominator() / shared;
  const Integer sum = a.numerator() * (b.denominator() / shared) + b.numerator() * a_rest;
  const Integer common = gcd(sum, shared);
  return Rational::from_lowest_terms(sum / common, a_rest * (b.denominator() / common));
}

Rational operator-(const Rational& a, const Rational& b) {
  return a + -b;
}

Rational operator*(const Rational& a, const Rational& b) {
  if (a.is_integer() && b.is_integer()) return a.numerator() * b.numerator();
  const Integer first = gcd(a.numerator(), b.denominator());
  const Integer second = gcd(b.numerator(), a.denominator());
  return Rational::from_lowest_terms((a.numerator() / first) * (b.numerator() / second),
                                     (a.denominator() / second) * (b.denominator() / first));
}

Rational operator/(const Rational& a, const Rational& b) {
  if (b.is_zero()) fail(ErrorCode::division_by_zero, "{} cannot be divided by zero", {a});
  return a * reciprocal(b);
}

int compare(const Rational& a, const Rational& b) {
  if (a.sign() != b.sign()) return a.sign() < b.sign() ? -1 : 1;
  return compare(a.numerator() * b.denominator(), b.numerator() * a.denominator());
}

bool operator==(const Rational& a, const Rational& b) noexcept {
  return a.numerator() == b.numerator() && a.denominator() == b.denominator();
}

Rational abs(const Rational& a) {
  return a.sign() < 0 ? -a : a;
}

Rational reciprocal(const Rational& a) {
  if (a.is_zero()) fail(ErrorCode::division_by_zero, "0 has no reciprocal");
  return Rational::from_lowest_terms(a.sign() < 0 ? -a.denominator() : a.denominator(), abs(a.numerator()));
}

template <std::same_as<Rational> Base>
Rational pow(const Base& base, const Integer& exponent) {
  if (exponent.is_negative()) return pow(reciprocal(base), -exponent);
  // The larger part decides, before either power is begun.
  if (base.denominator() > 1) require_bits(log2(base.denominator()) * exponent.to_double());
  Integer numerator = pow(base.numerator(), exponent);
  return Rational::from_lowest_terms(std::move(numerator), pow(base.denominator(), exponent));
}

template Rational pow(const Rational&, const Integer&);

}  // namespace seminum
