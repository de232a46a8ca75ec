#include "explain/cell_source.hpp"

#include <cmath>

#include "base/fail.hpp"
#include "base/finite.hpp"

namespace seminum::explain {

std::string shortest_text(double number) {
  if (is_nan(number)) return "NaN";
  if (is_infinite(number)) return number < 0 ? "-Infinity" : "Infinity";
  const Rational exact = Rational::from_double(number);
  const double size = std::abs(number);
  int exponent = 0;
  if (size != 0 && (size < 1e-6 || size >= 1e21)) {
    exponent = static_cast<int>(std::log2(size) / std::log2(10.0)) + 1;
    while (pow(Rational(10), exponent).to_double() > size) --exponent;
  }
  const Rational scale = pow(Rational(10), exponent);
  const Rational scaled = exact / scale;
  std::size_t places = 0;
  for (Rational unit = 1;; unit *= 10, ++places) {
    const Rational rounded = Rational((abs(scaled) * unit + Rational(1, 2)).floor()) / unit;
    if ((rounded * scale).to_double() == size) break;
  }
  const char* pattern = exponent == 0 ? "{}" : exponent < 0 ? "{}e{}" : "{}e+{}";
  return message(pattern, {scaled.to_decimal(places), exponent});
}

Cell CellSource::to_cell() const {
  if (kind_ == Kind::number) return number_;
  if (kind_ == Kind::integer) return *static_cast<const Integer*>(value_);
  if (kind_ == Kind::literal) return std::string(static_cast<const char*>(value_));
  if (kind_ == Kind::string) return *static_cast<const std::string*>(value_);
  const auto& fraction = *static_cast<const Rational*>(value_);
  if (fraction.is_integer()) return fraction.numerator();
  return fraction;
}

std::size_t CellSource::bytes() const {
  constexpr std::size_t overhead = 32;
  if (kind_ == Kind::integer) return overhead + static_cast<const Integer*>(value_)->limbs().size_bytes();
  if (kind_ == Kind::string) return overhead + static_cast<const std::string*>(value_)->size();
  if (kind_ != Kind::rational) return overhead;
  const auto& fraction = *static_cast<const Rational*>(value_);
  return overhead + fraction.numerator().limbs().size_bytes() + fraction.denominator().limbs().size_bytes();
}

std::string CellSource::to_text() const {
  if (kind_ == Kind::number) return shortest_text(number_);
  if (kind_ == Kind::integer) return static_cast<const Integer*>(value_)->to_string();
  if (kind_ == Kind::rational) return static_cast<const Rational*>(value_)->to_string();
  return kind_ == Kind::literal ? static_cast<const char*>(value_) : *static_cast<const std::string*>(value_);
}

}  // namespace seminum::explain
