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

/// 2^(n + precision) / divisor to within a few units, for a divisor of n bits.
Integer approximate_reciprocal(const Integer& divisor, std::size_t precision) {
  const Integer top = divisor >> excess(divisor.bit_length(), precision + guard_bits);
  const std::size_t length = top.bit_length();
  if (precision <= std::max<std::size_t>(4, tuning::divide_newton / 2) * limb_bits) {
    return divide_classical(Integer(1) << (length + precision), top).quotient;
  }
  // x + x (1 - d x) doubles the correct bits of x.
  const std::size_t half = precision / 2 + guard_bits;
  const Integer estimate = approximate_reciprocal(top, half);
  const Integer error = (Integer(1) << (length + half)) - top * estimate;
  const std::size_t dropped = excess(length, precision - half + guard_bits);
  const Integer correction = (estimate * (error >> dropped)) >> (length + 2 * half - precision - dropped);
  return (estimate << (precision - half)) + correction;
}

}  // namespace

Divisor::Divisor(Integer divisor, std::size_t quotient_bits)
    : divisor_(std::move(divisor)),
      precision_(quotient_bits == 0 ? divisor_.bit_length() + 1 : quotient_bits) {
  // With the reciprocal at hand, multiplying wins at smaller sizes than it does for a single division.
  if (divisor_.limbs().size() >= tuning::divide_newton / 2)
    reciprocal_ = approximate_reciprocal(divisor_, precision_);
}

Division Divisor::divide_block(const Integer& a) const {
  const std::size_t length = divisor_.bit_length();
  if (a.bit_length() < length) return {0, a};
  const std::size_t unneeded = excess(precision_, a.bit_length() - length + guard_bits);
  const std::size_t dropped = excess(length, guard_bits);
  Division result;
  result.quotient =
      ((a >> dropped) * (reciprocal_ >> unneeded)) >> (length + precision_ - unneeded - dropped);
  result.remainder = a - result.quotient * divisor_;
  // The estimate only decides how long these take: the identity above holds exactly throughout.
  while (result.remainder.is_negative()) {
    result.remainder += divisor_;
    result.quotient -= 1;
  }
  while (result.remainder >= divisor_) {
    result.remainder -= divisor_;
    result.quotient += 1;
  }
  return result;
}

Division Divisor::divide(const Integer& a) const {
  if (reciprocal_.is_zero()) return divide_classical(a, divisor_);
  if (a.is_negative()) return divide(-a);
  const std::size_t quotient_bits = excess(a.bit_length(), divisor_.bit_length());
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
