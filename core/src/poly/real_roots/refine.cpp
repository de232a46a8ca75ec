#include <algorithm>
#include <bit>

#include "poly/real_roots/real_roots.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum::poly {
namespace {

Integer floor_shifted(const Integer& value, std::size_t bits) {
  return value.is_negative() ? ((value + 1) >> bits) - 1 : value >> bits;
}

Integer floor_scaled(const Rational& value, std::size_t bits) {
  return (value * (Integer(1) << bits)).floor();
}

/// digits / 10^places in lowest terms, without a gcd.
Rational decimal_fraction(Integer digits, std::size_t places) {
  if (digits.is_zero()) return {};
  const std::size_t twos = std::min(digits.trailing_zeros(), places);
  const std::size_t fives = std::min(valuation(digits, 5), places);
  digits /= seminum::pow(5, fives) << twos;
  return Rational::from_lowest_terms(std::move(digits), seminum::pow(5, places - fives) << (places - twos));
}

}  // namespace

RootBracket::RootBracket(const Poly<Integers>& f, const RealRoot& isolated, double& work,
                         const RealObserver& observer)
    : f_(f), work_(work), observer_(observer) {
  for (;; scale_ += 1 + scale_ / 2) {
    lo_ = -floor_scaled(-isolated.lo, scale_);
    hi_ = floor_scaled(isolated.hi, scale_);
    if (lo_ >= hi_) continue;
    sign_at_lo_ = sign_at(lo_);
    if (sign_at(hi_) != sign_at_lo_) return;
  }
}

double RootBracket::evaluation_work(std::size_t terms, std::size_t bits, std::size_t point_bits) {
  const double product = (static_cast<double>(bits) / limb_bits + 1) *
                         std::min(static_cast<double>(point_bits) / limb_bits + 4, 200.0);
  return static_cast<double>(terms) * (100 + product);
}

/// 2^bits g(point / 2^scale), off by less than 2^error_bits.
Integer RootBracket::horner_fixed(const Poly<Integers>& g, const Integer& point, std::size_t bits) const {
  work_ += evaluation_work(g.size(), bits + error_bits(point) / 2, point.bit_length());
  require_real_roots_work(work_);
  Integer value;
  for (std::size_t power = g.size(); power-- > 0;) {
    value *= point;
    value >>= scale_;
    value += g[power] << bits;
  }
  return value;
}

/// Each step of Horner's rule is off by less than 1, which each later step multiplies by the point.
std::size_t RootBracket::error_bits(const Integer& point) const {
  const double growth = std::max(log2(point) - static_cast<double>(scale_), 0.0);
  return std::bit_width(f_.size()) + 1 +
         static_cast<std::size_t>((growth + 1e-5) * static_cast<double>(f_.size() - 1));
}

/// Proven. The value is not zero, so enough bits always show its sign.
int RootBracket::sign_at(const Integer& point) {
  const std::size_t error = error_bits(point);
  for (;; guard_ *= 2) {
    const Integer value = horner_fixed(f_, point, scale_ + error + guard_);
    if (value.bit_length() > error) return value.sign();
  }
}

void RootBracket::cut_at(const Integer& point) {
  if (lo_ < point && point < hi_) (sign_at(point) == sign_at_lo_ ? lo_ : hi_) = point;
}

void RootBracket::rescale(std::size_t scale) {
  lo_ <<= scale - scale_;
  hi_ <<= scale - scale_;
  scale_ = scale;
}

void RootBracket::report(RealStepKind kind, const Integer& point) const {
  if (!observer_) return;
  const Integer unit = Integer(1) << scale_;
  observer_({kind, f_, {lo_, unit}, {hi_, unit}, {point, unit}, 0});
}

/// Tries to gain this many bits: the tangent at the middle picks a piece of the interval, and signs check it.
bool RootBracket::try_newton(const Integer& middle, std::size_t gain) {
  const std::size_t width_bits = (hi_ - lo_).bit_length();
  const std::size_t finer = gain + 1 > width_bits ? gain + 1 - width_bits : 0;
  const std::size_t bits = scale_ + finer + error_bits(middle) + guard_;
  const Integer slope = horner_fixed(derivative(Integers{}, f_), middle, bits);
  if (slope.is_zero()) return false;
  const Integer value = horner_fixed(f_, middle, bits);
  rescale(scale_ + finer);
  const std::size_t piece_bits = width_bits + finer - gain - 1;
  const Integer guess = ((middle << finer) - (value << scale_) / slope) >> piece_bits;
  if ((guess << piece_bits) < lo_ || (guess << piece_bits) > hi_) return false;
  const Integer lo = lo_;
  const Integer hi = hi_;
  cut_at(guess << piece_bits);
  cut_at((guess + (lo_ == guess << piece_bits ? 1 : -1)) << piece_bits);
  if (hi_ - lo_ > Integer(1) << piece_bits) {
    lo_ = lo;
    hi_ = hi;
    return false;
  }
  report(RealStepKind::newton, middle << finer);
  return true;
}

// Quadratic interval refinement (Abbott), with Newton's step for the guess: the bits to gain double after a
// success, and halve after a failure, which bisects instead.
void RootBracket::narrow(std::size_t bits) {
  for (std::size_t gain = 1;;) {
    const std::size_t reach = (hi_ - lo_ - 1).bit_length() + bits;
    if (reach <= scale_) return;
    // Aiming at half, a quarter and so on of the goal saves a last costly step for a few bits.
    std::size_t aim = gain + reach - scale_;
    while (aim > 2 * gain) aim = (aim + 1) / 2;
    if ((lo_ + hi_).is_odd()) rescale(scale_ + 1);
    const std::size_t scale = scale_;
    if (gain > 1 && try_newton((lo_ + hi_) >> 1, aim - gain)) {
      gain = aim;
      continue;
    }
    lo_ >>= scale_ - scale;
    hi_ >>= scale_ - scale;
    scale_ = scale;
    // Ends of very different sizes are parted at a power of two between them.
    Integer middle = (lo_ + hi_) >> 1;
    const std::size_t sizes[] = {lo_.bit_length(), hi_.bit_length()};
    if (sizes[0] > sizes[1] + 4 || sizes[1] > sizes[0] + 4)
      middle = Integer(middle.sign()) << (sizes[0] + sizes[1]) / 2;
    cut_at(middle);
    report(RealStepKind::bisection, middle);
    gain = gain > 1 ? gain / 2 : 2;
  }
}

void RootBracket::enclose(std::size_t places, RealRoot& root) {
  report(RealStepKind::isolated, lo_);
  const Integer unit = seminum::pow(10, places);
  for (std::size_t extra = 4 + places / 1000;; extra *= 2) {
    narrow(unit.bit_length() + extra);
    const Integer digits = floor_shifted(lo_ * unit, scale_);
    if (digits != floor_shifted(hi_ * unit - 1, scale_)) continue;
    root.lo = decimal_fraction(digits, places);
    root.hi = decimal_fraction(digits + 1, places);
    return;
  }
}

}  // namespace seminum::poly
