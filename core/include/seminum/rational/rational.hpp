#pragma once

#include <utility>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// A fraction in lowest terms with a positive denominator.
class Rational {
 public:
  Rational() noexcept;
  Rational(Integer value) noexcept;
  template <std::integral Word>
  Rational(Word value) noexcept : Rational(Integer(value)) {}
  Rational(const Integer& numerator, const Integer& denominator);
  /// From `3`, `-3/4`, `0.75` or `75e-2`, exactly. `evaluate` reads expressions.
  template <detail::Text Text>
  explicit Rational(const Text& text) : Rational(from_numeral(text)) {}

  // Out of line, which keeps their many call sites small.
  Rational(const Rational& other);
  Rational(Rational&& other) noexcept;
  Rational& operator=(const Rational& other);
  Rational& operator=(Rational&& other) noexcept;
  ~Rational();

  /// Skips the gcd: the parts must be coprime and the denominator positive.
  static Rational from_lowest_terms(Integer numerator, Integer denominator) noexcept;
  /// The exact value of a finite double.
  static Rational from_double(double value);

  [[nodiscard]] const Integer& numerator() const noexcept { return numerator_; }
  [[nodiscard]] const Integer& denominator() const noexcept { return denominator_; }
  [[nodiscard]] int sign() const noexcept { return numerator_.sign(); }
  [[nodiscard]] bool is_zero() const noexcept { return numerator_.is_zero(); }
  explicit operator bool() const noexcept { return !is_zero(); }
  [[nodiscard]] bool is_integer() const noexcept { return denominator_ == 1; }

  [[nodiscard]] Integer floor() const;
  [[nodiscard]] Integer ceil() const;
  [[nodiscard]] Integer trunc() const;
  /// The nearest integer, with halves away from zero.
  [[nodiscard]] Integer round() const;
  /// The nearest double, ties to even.
  [[nodiscard]] double to_double() const;
  /// `3/4`, or `3` for an integer.
  [[nodiscard]] std::string to_string() const;
  /// Exactly `places` digits after the point, rounded to nearest with halves away from zero.
  [[nodiscard]] std::string to_decimal(std::size_t places) const;
  /// The exact decimal, with its shortest period in brackets: `0.1(6)`, `2.5`, `3`. `evaluate` reads it back.
  [[nodiscard]] std::string to_repeating() const;
  /// `-\frac{1}{6}`, or `3` for an integer.
  [[nodiscard]] std::string to_latex() const;

  Rational& operator+=(const Rational& other);
  Rational& operator-=(const Rational& other);
  Rational& operator*=(const Rational& other);
  Rational& operator/=(const Rational& other);
  Rational operator+() const { return *this; }
  Rational& operator++() { return *this += 1; }
  Rational& operator--() { return *this -= 1; }
  Rational operator++(int) {
    Rational before = *this;
    ++*this;
    return before;
  }
  Rational operator--(int) {
    Rational before = *this;
    --*this;
    return before;
  }

 private:
  static Rational from_numeral(std::string_view text);

  Integer numerator_;
  Integer denominator_;
};

Rational operator-(const Rational& a);
Rational operator+(const Rational& a, const Rational& b);
Rational operator-(const Rational& a, const Rational& b);
Rational operator*(const Rational& a, const Rational& b);
Rational operator/(const Rational& a, const Rational& b);

int compare(const Rational& a, const Rational& b);
bool operator==(const Rational& a, const Rational& b) noexcept;
inline std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  return compare(a, b) <=> 0;
}

Rational abs(const Rational& a);
Rational reciprocal(const Rational& a);
/// A template only so that pow(2, 3) means the Integer one.
template <std::same_as<Rational> Base>
Rational pow(const Base& base, const Integer& exponent);
/// a less the multiple of b that leaves it in [0, |b|). A template for the same reason.
template <std::same_as<Rational> Dividend>
Rational mod(const Dividend& a, const Rational& b) {
  const Rational step = abs(b);
  return a - step * (a / step).floor();
}
std::string abbreviate(const Rational& a);

template <class Traits>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& stream, const Rational& a) {
  return stream << a.to_string();
}

}  // namespace seminum

/// A partial specialization, so that a program's own full one still compiles.
template <std::same_as<seminum::Rational> Key>
struct std::hash<Key> {
  std::size_t operator()(const Key& a) const noexcept {
    const std::hash<std::remove_cvref_t<decltype(a.numerator())>> part;
    return part(a.numerator()) * 0x9e3779b1 + part(a.denominator());
  }
};
