#include <algorithm>
#include <utility>

#include "base/tuning.hpp"
#include "base/word.hpp"
#include "integer/divide/divide.hpp"

namespace seminum {
namespace {

constexpr std::size_t guard_bits = 16;

std::size_t excess(std::size_t value, std::size_t bound) {
  return value > bound ? value - bound : 0;
}

/// 2^(n + precision) / divisor to within 2, for a divisor of n bits. The last rounding costs less than 1.
/// Each cut of the divisor or the error costs 2^-14 at most, and Newton's step from an estimate within 2 less
/// still.
Integer approximate_reciprocal(const Integer& divisor, std::size_t precision) {
  const Integer top = divisor >> excess(divisor.bit_length(), precision + guard_bits);
  const std::size_t length = top.bit_length();
  if (precision <= std::max<std::size_t>(4, tuning::divide_newton / 2) * limb_bits) {
    return divide_classical(Integer(1) << (length + precision), top).quotient;
  }
  // x + x (1 - d x) doubles the correct bits of x. The error is below 2 top; the room beyond that lets the
  // second product use the same transform of x.
  const std::size_t half = precision / 2 + guard_bits;
  const KeptFactor estimate(approximate_reciprocal(top, half));
  const Integer error = estimate.residual(Integer(1) << (length + half), top, length + 2 * guard_bits);
  const std::size_t dropped = excess(length, precision - half + guard_bits);
  const Integer correction = estimate.times(error >> dropped) >> (length + 2 * half - precision - dropped);
  return (estimate.value() << (precision - half)) + correction;
}

}  // namespace

// With the reciprocal at hand, multiplying wins at smaller sizes than it does for a single division.
Divisor::Divisor(Integer divisor, std::size_t quotient_bits)
    : divisor_(std::move(divisor)),
      precision_(quotient_bits == 0 ? value().bit_length() + 1 : quotient_bits),
      reciprocal_(value().limbs().size() >= tuning::divide_newton / 2
                      ? approximate_reciprocal(value(), precision_)
                      : 0) {}

Division Divisor::divide_block(const Integer& a) const {
  const std::size_t length = value().bit_length();
  if (a.bit_length() < length) return {0, a};
  const std::size_t dropped = excess(length, guard_bits);
  const std::size_t shift = length + precision_ - dropped;
  // A short quotient needs only the top of the reciprocal.
  const std::size_t unneeded = excess(precision_, a.bit_length() - length + guard_bits);
  Division result;
  result.quotient = 2 * unneeded < precision_
                        ? reciprocal_.times(a >> dropped) >> shift
                        : ((a >> dropped) * (reciprocal_.value() >> unneeded)) >> (shift - unneeded);
  // As a < 2^(length + precision), the reciprocal's error moves the quotient by less than 2, the rounding by
  // less than 1 and the cuts by far less. So the remainder is within 4 divisors of zero.
  result.remainder = divisor_.residual(a, result.quotient, length + 2);
  while (result.remainder.is_negative()) {
    result.remainder += value();
    result.quotient -= 1;
  }
  while (result.remainder >= value()) {
    result.remainder -= value();
    result.quotient += 1;
  }
  return result;
}

Division Divisor::divide(const Integer& a) const {
  if (reciprocal_.value().is_zero()) return divide_classical(a, value());
  if (a.is_negative()) return divide(-a);
  const std::size_t quotient_bits = excess(a.bit_length(), value().bit_length());
  if (quotient_bits <= precision_) return divide_block(a);
  const std::size_t split = divide_rounding_up(quotient_bits, precision_) / 2 * precision_;
  const Division upper = divide(a >> split);
  Division lower = divide((upper.remainder << split) + low_bits(a, split));
  lower.quotient += upper.quotient << split;
  return lower;
}

Division divide_newton(const Integer& a, const Integer& b) {
  const std::size_t quotient_bits = excess(a.bit_length(), b.bit_length()) + 1;
  // Two half-length blocks cost less than one reciprocal of full length.
  const std::size_t blocks =
      tuning::divide_one_block_ratio * quotient_bits < b.bit_length()
          ? 1
          : std::max<std::size_t>(2, divide_rounding_up(quotient_bits, b.bit_length()));
  return Divisor(abs(b), quotient_bits / blocks + 1).divide(a);
}

}  // namespace seminum
