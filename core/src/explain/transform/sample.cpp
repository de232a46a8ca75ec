#include "explain/transform/sample.hpp"

#include <cmath>

#include "base/finite.hpp"
#include "base/sum_text.hpp"
#include "explain/poly/ring_line.hpp"
#include "seminum/base/limits.hpp"
#include "transform/unit_root.hpp"

namespace seminum::explain {
namespace {

constexpr int short_decimal_scale = 1000000;

/// Makes room for the exact parts of a result of a and b, if it can have any.
bool starts_exact(Sample& result, const Sample& a, const Sample& b) {
  if (!a.is_exact() || !b.is_exact() || (a.radicand != 0 && b.radicand != 0 && a.radicand != b.radicand))
    return false;
  result.parts = std::vector<Rational>(4);
  result.radicand = a.radicand | b.radicand;
  return true;
}

/// Forgets a square root that has cancelled, and fractions too long to read.
void settle_parts(Sample& value) {
  if (value.parts[1].is_zero() && value.parts[3].is_zero()) value.radicand = 0;
  for (const Rational& part : value.parts) {
    if (part.numerator().bit_length() + part.denominator().bit_length() > limits::exact_transform_bits)
      return value.parts.clear();
  }
}

/// The exact value with the sign of its square root (bit 0) or of i (bit 1) changed. Its doubles mean
/// nothing.
Sample conjugate_parts(Sample value, unsigned bit) {
  for (unsigned part = 0; part < value.parts.size(); ++part) {
    if ((part & bit) != 0) value.parts[part] = -value.parts[part];
  }
  return value;
}

/// `3sqrt(2)i/2`, or `0.35i`.
std::string surd_term(const Rational& factor, const std::string& unit) {
  if (factor.is_zero()) return "0";
  const Integer& denominator = factor.denominator();
  const bool is_decimal = denominator > 8 && (Integer(short_decimal_scale) % denominator).is_zero();
  std::string term = is_decimal ? factor.to_decimal(6) : factor.numerator().to_string();
  while (is_decimal && term.back() == '0') term.pop_back();
  if (!unit.empty() && (term == "1" || term == "-1")) term.pop_back();
  term += unit;
  if (!is_decimal && denominator != 1) term += formula("/{}", {denominator});
  return term;
}

std::string rounded_term(double part, const Rational& unit, const char* suffix) {
  if (is_finite(part))
    part = ((Rational::from_double(part) / unit + Rational(1, 2)).floor() * unit).to_double();
  return part == 0 ? "0" : shortest_text(part) += suffix;
}

}  // namespace

Sample::Sample() : parts(4) {}

Sample::Sample(double re, double im) : re(re), im(im) {}

Sample::Sample(const Rational& factor, unsigned part, unsigned radicand) : parts(4), radicand(radicand) {
  (part < 2 ? re : im) = factor.to_double() * (part % 2 == 0 ? 1 : std::sqrt(radicand));
  parts[part] = factor;
  settle_parts(*this);
}

Sample::Sample(const Sample& other) = default;
Sample::Sample(Sample&& other) noexcept = default;
Sample::~Sample() = default;

Sample& Sample::operator=(Sample other) noexcept {
  re = other.re;
  im = other.im;
  parts.swap(other.parts);
  radicand = other.radicand;
  return *this;
}

Sample Sample::from_doubles(double re, double im) {
  Sample value;
  value.re = re;
  value.im = im;
  for (const unsigned part : {0U, 2U}) {
    const double given = part == 0 ? re : im;
    const double scale = given == std::floor(given) ? 1 : short_decimal_scale;
    const double scaled = std::floor(given * scale + (scale == 1 ? 0 : 0.5));
    if (std::abs(scaled) > 1e15 || scaled / scale != given) return {re, im};
    value.parts[part] = Rational::from_double(scaled) / Rational::from_double(scale);
  }
  return value;
}

bool Sample::is_zero() const {
  return is_exact() && radicand == 0 && parts[0].is_zero() && parts[2].is_zero();
}

Sample operator+(const Sample& a, const Sample& b) {
  Sample sum(a.re + b.re, a.im + b.im);
  if (!starts_exact(sum, a, b)) return sum;
  for (unsigned part = 0; part < 4; ++part) sum.parts[part] = a.parts[part] + b.parts[part];
  settle_parts(sum);
  return sum;
}

Sample operator-(const Sample& a) {
  Sample negated = a;
  negated.re = -a.re;
  negated.im = -a.im;
  for (Rational& part : negated.parts) part = -part;
  return negated;
}

Sample operator*(const Sample& a, const Sample& b) {
  Sample product(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
  if (a.is_zero() || b.is_zero()) product.parts = std::vector<Rational>(4);
  if (!starts_exact(product, a, b)) return product;
  for (unsigned pair = 0; pair < 16; ++pair) {
    const unsigned left = pair / 4;
    const unsigned right = pair % 4;
    if (a.parts[left].is_zero()) continue;
    const int root_squared = (left & right & 1) != 0 ? static_cast<int>(product.radicand) : 1;
    const int squares = (left & right & 2) != 0 ? -root_squared : root_squared;
    product.parts[left ^ right] += a.parts[left] * b.parts[right] * squares;
  }
  settle_parts(product);
  return product;
}

Sample operator/(const Sample& a, const Sample& b) {
  // Two conjugates make the divisor real, and then rational.
  Sample quotient = a;
  Sample divisor = b;
  for (const unsigned bit : {2U, 1U}) {
    const Sample conjugate = conjugate_parts(divisor, bit);
    quotient = quotient * conjugate;
    divisor = divisor * conjugate;
  }
  if (!divisor.is_exact()) quotient.parts.clear();
  for (Rational& part : quotient.parts) part /= divisor.parts[0];
  const double norm = b.re * b.re + b.im * b.im;
  quotient.re = b.im == 0 ? a.re / b.re : (a.re * b.re + a.im * b.im) / norm;
  quotient.im = b.im == 0 ? a.im / b.re : (a.im * b.re - a.re * b.im) / norm;
  return quotient;
}

std::vector<Sample> unit_root_samples(std::size_t length, bool is_positive) {
  const transform::UnitRoots roots(std::max<std::size_t>(length, 1));
  std::vector<Sample> powers(length);
  for (std::size_t index = 0; index < length; ++index) {
    const auto [re, im] = roots.power(is_positive ? index : (length - index) % length);
    Sample& power = powers[index];
    power.re = re;
    power.im = im;
    if (length > limits::exact_transform_terms || (8 * index % length != 0 && 12 * index % length != 0)) {
      power.parts.clear();
      continue;
    }
    // At a multiple of 30 or 45 degrees, the square of twice a part is 0, 1, 2, 3 or 4.
    for (const unsigned part : {0U, 2U}) {
      const double size = part == 0 ? re : im;
      const auto square = static_cast<unsigned>(std::floor(4 * size * size + 0.5));
      const bool is_surd = square == 2 || square == 3;
      const int halves = is_surd ? 1 : static_cast<int>(square + 2) / 3;
      power.parts[part + (is_surd ? 1 : 0)] = Rational(size < 0 ? -halves : halves, 2);
      if (is_surd) power.radicand = square;
    }
  }
  return powers;
}

std::string sample_text(const Sample& value, const Rational& unit) {
  std::string sum;
  if (!value.is_exact()) {
    extend_sum(sum, rounded_term(value.re, unit, ""));
    extend_sum(sum, rounded_term(value.im, unit, "i"));
    return sum_or_zero(sum);
  }
  const std::vector<Rational>& parts = value.parts;
  const bool is_eighth_root = value.radicand == 2 && parts[0].is_zero() && parts[2].is_zero() &&
                              abs(parts[1]) == Rational(1, 2) && abs(parts[3]) == Rational(1, 2);
  if (is_eighth_root)
    return formula(parts[3].sign() < 0 ? "({} - i)/sqrt(2)" : "({} + i)/sqrt(2)", {parts[1].sign()});
  const std::string root = formula("sqrt({})", {value.radicand});
  extend_sum(sum, surd_term(parts[0], ""));
  extend_sum(sum, surd_term(parts[1], root));
  if (parts[2].is_zero() || parts[3].is_zero()) {
    extend_sum(sum, surd_term(parts[2], "i"));
    extend_sum(sum, surd_term(parts[3], root + 'i'));
  } else {
    const int sign = parts[2].sign();
    std::string imaginary = surd_term(parts[2] * sign, "");
    extend_sum(imaginary, surd_term(parts[3] * sign, root));
    extend_sum(sum, formula(sign < 0 ? "-({})i" : "({})i", {imaginary}));
  }
  return sum_or_zero(sum);
}

}  // namespace seminum::explain
