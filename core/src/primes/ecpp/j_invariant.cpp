#include "primes/ecpp/j_invariant.hpp"

#include <cmath>

#include "seminum/integer/root.hpp"

namespace seminum::ecpp {
namespace {

/// Covers the size of pi sqrt|D|, the roundings of a series, and the 24th power.
constexpr std::size_t guard_bits = 48;

/// arctan(1 / n) by Gregory's series, in the units of `one`.
Integer arccotangent(int n, const Integer& one) {
  Integer sum;
  Integer power = one / n;
  for (int odd = 1; !power.is_zero(); odd += 2) {
    sum += power / odd;
    power /= -n * n;
  }
  return sum;
}

bool is_zero(const FixedComplex& z) {
  return z.re.is_zero() && z.im.is_zero();
}

void add_multiple(FixedComplex& target, const FixedComplex& term, int multiple) {
  target.re += term.re * multiple;
  target.im += term.im * multiple;
}

}  // namespace

JInvariant::JInvariant(std::int32_t discriminant, std::size_t accuracy)
    : halvings_(8 + static_cast<std::size_t>(std::sqrt(static_cast<double>(accuracy)))),
      precision_(accuracy + halvings_ + guard_bits),
      one_{Integer(1) << precision_, 0},
      // Machin's formula.
      pi_(arccotangent(5, one_.re << 4) - arccotangent(239, one_.re << 2)),
      pi_root_(pi_ * isqrt(Integer(-discriminant) << (2 * precision_)) >> precision_) {}

// A shift rounds toward zero, so the terms of a series do reach zero.
void JInvariant::multiply(FixedComplex& target, const FixedComplex& factor) const {
  Integer re = target.re * factor.re;
  re -= target.im * factor.im;
  Integer im = target.re * factor.im;
  im += &target == &factor ? im : target.im * factor.re;
  target.re = re >> precision_;
  target.im = im >> precision_;
}

FixedComplex JInvariant::quotient(const FixedComplex& top, const FixedComplex& bottom) const {
  const Integer norm = (bottom.re * bottom.re + bottom.im * bottom.im) >> precision_;
  FixedComplex result{bottom.re, -bottom.im};
  multiply(result, top);
  for (Integer* part : {&result.re, &result.im}) *part = (*part << precision_) / norm;
  return result;
}

/// Taylor's series of z / 2^halvings, squared so many times. Each squaring costs a bit of accuracy.
FixedComplex JInvariant::exponential(const FixedComplex& z) const {
  const FixedComplex small{z.re >> halvings_, z.im >> halvings_};
  FixedComplex sum = one_;
  FixedComplex term = one_;
  for (int index = 1; !is_zero(term); ++index) {
    multiply(term, small);
    term.re /= index;
    term.im /= index;
    add_multiple(sum, term, 1);
  }
  for (std::size_t count = 0; count < halvings_; ++count) multiply(sum, sum);
  return sum;
}

/// The product of all 1 - q^n, by the pentagonal number theorem: its exponents rise by 1, 1, 3, 2, 5, 3, ...
FixedComplex JInvariant::euler_function(const FixedComplex& q) const {
  FixedComplex sum = one_;
  FixedComplex term = one_;
  FixedComplex power = one_;
  for (int sign = -1; !is_zero(term); sign = -sign) {
    multiply(term, power);
    multiply(power, q);
    for (int twice = 0; twice < 2; ++twice) {
      multiply(term, power);
      add_multiple(sum, term, sign);
    }
  }
  return sum;
}

/// j = (u + 256)^3 / u^2, where u = (eta(tau) / eta(2 tau))^24.
FixedComplex JInvariant::at(std::int32_t a, std::int32_t b) const {
  // This is 1 / q. Unlike q it is large, so fixed point keeps all its digits.
  FixedComplex u = exponential({pi_root_ / a, pi_ * b / a});
  FixedComplex q = quotient(one_, u);
  FixedComplex ratio = euler_function(q);
  multiply(q, q);
  ratio = quotient(ratio, euler_function(q));
  for (int count = 0; count < 3; ++count) multiply(ratio, ratio);
  for (int count = 0; count < 3; ++count) multiply(u, ratio);
  FixedComplex j = u;
  add_multiple(j, one_, 256);
  ratio = quotient(j, u);
  for (int count = 0; count < 2; ++count) multiply(j, ratio);
  return j;
}

}  // namespace seminum::ecpp
