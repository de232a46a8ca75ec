#include "seminum/sequence/master_theorem.hpp"

#include <cmath>

#include "integer/power/binary_power.hpp"
#include "sequence/master_arguments.hpp"

namespace seminum {
namespace {

/// mantissa 2^exponent.
struct ScaledInteger {
  Integer mantissa;
  Integer exponent;
};

int compare_scaled(const ScaledInteger& a, const ScaledInteger& b) {
  const std::size_t a_bits = a.mantissa.bit_length();
  const std::size_t b_bits = b.mantissa.bit_length();
  const int by_length = compare(a.exponent + a_bits, b.exponent + b_bits);
  return by_length != 0 ? by_length : compare(a.mantissa << b_bits, b.mantissa << a_bits);
}

/// A bound from below or above on x^i y^j for positive x, y, i and j. With enough precision it is exact.
ScaledInteger bound_powers(const Integer& x, const Integer& i, const Integer& y, const Integer& j,
                           std::size_t precision, bool upward) {
  const auto multiply = [&](const ScaledInteger& first, const ScaledInteger& second) {
    ScaledInteger product{first.mantissa * second.mantissa, first.exponent + second.exponent};
    if (product.mantissa.bit_length() <= precision) return product;
    const std::size_t dropped = product.mantissa.bit_length() - precision;
    const bool rounds_up = upward && product.mantissa.trailing_zeros() < dropped;
    product.mantissa >>= dropped;
    if (rounds_up) product.mantissa += 1;
    product.exponent += dropped;
    return product;
  };
  return multiply(binary_power(ScaledInteger{x, 0}, i, multiply),
                  binary_power(ScaledInteger{y, 0}, j, multiply));
}

/// The sign of a - b^k. For k = p / q that of a^q - b^p, powers which are often far too large to build. They
/// can be equal only when p and q are below the lengths of a and b, and then the bounds become exact.
int compare_with_power(const Rational& a, const Rational& b, const Rational& k) {
  if (k.is_zero()) return compare(a, 1);
  const Integer& p = k.numerator();
  const Integer& q = k.denominator();
  for (std::size_t precision = 64 + p.bit_length() + q.bit_length();; precision *= 4) {
    const auto compare_bounds = [&](bool left_upward) {
      return compare_scaled(bound_powers(a.numerator(), q, b.denominator(), p, precision, left_upward),
                            bound_powers(a.denominator(), q, b.numerator(), p, precision, !left_upward));
    };
    const int least = compare_bounds(false);
    const int most = compare_bounds(true);
    if (least > 0) return 1;
    if (most < 0) return -1;
    if (least == most) return 0;
  }
}

/// Accurate near 1 too.
double natural_log(const Rational& x) {
  return std::log1p((x - 1).to_double());
}

/// log_b a, rounded correctly where it is a fraction with a small denominator.
double critical_exponent(const Rational& a, const Rational& b) {
  constexpr int denominator = 5040;
  const double estimate = natural_log(a) / natural_log(b);
  const Rational nearest = Rational::from_double(std::floor(estimate * denominator + 0.5)) / denominator;
  return compare_with_power(a, b, nearest) == 0 ? nearest.to_double() : estimate;
}

}  // namespace

RecurrenceCost master_theorem(const Rational& a, const Rational& b, const Rational& k) {
  require_master_argument(MasterArgument::subproblems, a);
  require_master_argument(MasterArgument::shrinking, b);
  require_master_argument(MasterArgument::exponent, k);
  const int sign = compare_with_power(a, b, k);
  if (sign > 0) return {Dominant::leaves, critical_exponent(a, b), false};
  return {sign == 0 ? Dominant::balanced : Dominant::root, k.to_double(), sign == 0};
}

}  // namespace seminum
