#pragma once

#include "seminum/modular/modular.hpp"
#include "seminum/ring/rings.hpp"

namespace seminum {
namespace detail {
void require_same_modulus(const Integer& first, const Integer& second);
}  // namespace detail

/// An integer modulo m, always in [0, m). A plain number beside it is taken modulo the same m, and a residue
/// of another modulus is refused.
class Residue {
 public:
  /// A fraction is its numerator times the inverse of its denominator.
  Residue(const Rational& value, const Integer& modulus);

  [[nodiscard]] const Integer& value() const noexcept { return value_; }
  [[nodiscard]] const Integer& modulus() const noexcept { return ring_.characteristic(); }
  [[nodiscard]] bool is_zero() const noexcept { return value_.is_zero(); }
  explicit operator bool() const noexcept { return !is_zero(); }
  /// The value alone.
  [[nodiscard]] std::string to_string() const { return value_.to_string(); }
  /// ErrorCode::not_invertible when the value shares a factor with the modulus.
  [[nodiscard]] Residue inverse() const;

  Residue& operator+=(const Residue& other);
  Residue& operator-=(const Residue& other);
  Residue& operator*=(const Residue& other);
  Residue& operator/=(const Residue& other);
  Residue& operator+=(const Rational& number) { return *this += beside(number); }
  Residue& operator-=(const Rational& number) { return *this -= beside(number); }
  Residue& operator*=(const Rational& number) { return *this *= beside(number); }
  Residue& operator/=(const Rational& number) { return *this /= beside(number); }
  Residue& operator++() { return *this += 1; }
  Residue& operator--() { return *this -= 1; }
  Residue operator++(int) { return std::exchange(*this, *this + 1); }
  Residue operator--(int) { return std::exchange(*this, *this - 1); }

  friend Residue operator-(const Residue& a) { return 0 - a; }
  friend Residue operator+(Residue a, const Residue& b) { return std::move(a += b); }
  friend Residue operator-(Residue a, const Residue& b) { return std::move(a -= b); }
  friend Residue operator*(Residue a, const Residue& b) { return std::move(a *= b); }
  friend Residue operator/(Residue a, const Residue& b) { return std::move(a /= b); }
  friend Residue operator+(const Rational& a, const Residue& b) { return b.beside(a) + b; }
  friend Residue operator-(const Rational& a, const Residue& b) { return b.beside(a) - b; }
  friend Residue operator*(const Rational& a, const Residue& b) { return b.beside(a) * b; }
  friend Residue operator/(const Rational& a, const Residue& b) { return b.beside(a) / b; }
  friend Residue operator+(const Residue& a, const Rational& b) { return a + a.beside(b); }
  friend Residue operator-(const Residue& a, const Rational& b) { return a - a.beside(b); }
  friend Residue operator*(const Residue& a, const Rational& b) { return a * a.beside(b); }
  friend Residue operator/(const Residue& a, const Rational& b) { return a / a.beside(b); }

  /// Residues of different moduli are unequal.
  friend bool operator==(const Residue& a, const Residue& b) noexcept {
    return a.value_ == b.value_ && a.modulus() == b.modulus();
  }
  friend bool operator==(const Residue& a, const Rational& b) { return a == a.beside(b); }

 private:
  [[nodiscard]] Residue beside(const Rational& number) const { return {number, modulus()}; }

  Residues ring_;
  Integer value_;
};

/// A negative exponent inverts. A template only so that pow({1, 2}, 3) does not mean this one.
template <std::same_as<Residue> Base>
Residue pow(const Base& base, const Integer& exponent) {
  return {mod_pow(base.value(), exponent, base.modulus()), base.modulus()};
}

template <class Traits>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& stream, const Residue& a) {
  return stream << a.to_string();
}

}  // namespace seminum

template <std::same_as<seminum::Residue> Key>
struct std::hash<Key> {
  std::size_t operator()(const Key& a) const noexcept {
    return std::hash<std::remove_cvref_t<decltype(a.value())>>()(a.value());
  }
};
