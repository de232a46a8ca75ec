#include "poly/exact_roots/radicals.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {
namespace {

Rational dyadic_fraction(const Integer& mantissa, std::int64_t exponent) {
  if (exponent >= 0) return mantissa << static_cast<std::size_t>(exponent);
  return {mantissa, Integer(1) << static_cast<std::size_t>(-exponent)};
}

/// The k in [0, 2n) for which the argument of z is nearest to k pi / n. Each squaring shows one more bit of
/// it.
std::size_t half_turns(WideComplex z, std::size_t n) {
  constexpr int bits = 30;
  std::uint64_t turn = 0;
  for (int bit = 0; bit <= bits; ++bit) {
    turn = 2 * turn + (z.im < 0 || (z.im == 0 && z.re < 0) ? 1 : 0);
    z.exponent = 0;
    z = z * z;
  }
  return static_cast<std::size_t>((turn * n + (1 << (bits - 1))) >> bits) % (2 * n);
}

/// The square root of a positive a + b, with no fraction left under it.
Surd nested_root(const Rational& a, const Surd& b) {
  const Rational terms[] = {a, b.coefficient};
  const CommonDenominator cleared = clear_denominators(terms);
  const Integer common = seminum::gcd(cleared.numerators);
  const Rational outside = simplified_root({common, cleared.denominator}).coefficient;
  const Rational scale = reciprocal(outside * outside);
  const Surd plain(a * scale);
  const Surd surd = b.times(scale);
  return {outside, message("sqrt({})", {a.sign() > 0 ? surd_text(plain, surd) : surd_text(surd, plain)})};
}

}  // namespace

Radicals::Radicals(const Poly<Integers>& factor, const Poly<Integers>& whole)
    : depressed_(over_denominator(factor, factor.back())) {
  const std::size_t degree = factor.size() - 1;
  if (degree <= 4) {
    mean_ = -depressed_[degree - 1] / degree;
    for (std::size_t done = 0; done < degree; ++done)
      for (std::size_t power = degree; power-- > done;) depressed_[power] += mean_ * depressed_[power + 1];
  }
  if (degree == 1) return;
  if (degree == 4 && depressed_[1].is_zero()) {
    // x^4 + c is simpler as a biquadratic where that leaves no root under a root.
    if (!depressed_[2].is_zero() || simplified_root(depressed_[0]).symbol.empty()) return;
  }
  if (take_binomial(depressed_)) return;
  if (take_binomial(over_denominator(whole, whole.back()))) mean_ = 0;
}

bool Radicals::take_binomial(const Poly<Rationals>& monic) {
  const auto is_term = [](const Rational& term) { return !term.is_zero(); };
  const auto lowest = std::find_if(monic.begin(), monic.end(), is_term);
  if (std::any_of(lowest + 1, monic.end() - 1, is_term)) return false;
  index_ = static_cast<std::size_t>(monic.end() - lowest) - 1;
  radius_ = simplified_root(index_ == 2 ? -*lowest : abs(*lowest), index_);
  return true;
}

std::optional<std::string> Radicals::text_near(const BigComplex& point) const {
  if (depressed_.size() == 2) return mean_.to_string();
  if (index_ == 0 && (depressed_.size() != 5 || !depressed_[1].is_zero())) return std::nullopt;
  const Rational re = dyadic_fraction(point.re, point.exponent) - mean_;
  const Rational im = dyadic_fraction(point.im, point.exponent);
  if (index_ == 2) return surd_text(mean_, radius_.times((re + im).sign()));
  return index_ == 0 ? biquadratic_text(re, im) : binomial_text(re, im);
}

std::string Radicals::binomial_text(const Rational& re, const Rational& im) const {
  const BigComplex direction(re.numerator() * im.denominator(), im.numerator() * re.denominator());
  const std::size_t turns = half_turns(direction.to_wide(), index_);
  const Surd signed_radius = radius_.times(turns < index_ ? 1 : -1);
  const Rational angle(turns % index_, index_);
  const auto parts = static_cast<std::size_t>(angle.denominator().to_uint64());
  if (parts <= 2) return surd_text(mean_, signed_radius.times_symbol(parts == 2 ? "i" : ""));
  if (parts == 5 || parts > 6)
    return surd_text(mean_, signed_radius.times_symbol(message("(-1)^({})", {angle.to_string()})));
  const Rational cosine_squared(parts == 6 ? 3 : parts - 2, 4);
  const std::string unit = surd_text(simplified_root(cosine_squared).times(2 * re.sign()),
                                     simplified_root(cosine_squared - 1).times(2 * im.sign()));
  return surd_text(mean_, radius_.times({1, 2}).times_symbol(message("({})", {unit})));
}

// The roots of w^4 + 2p w^2 + q have w^2 = -p +- sqrt(p^2 - q), and are also
// +-sqrt((-p + sqrt(q))/2) +- sqrt((-p - sqrt(q))/2).
std::string Radicals::biquadratic_text(const Rational& re, const Rational& im) const {
  const Rational p = depressed_[2] / 2;
  const Rational& q = depressed_[0];
  const Rational discriminant = p * p - q;
  const Surd half_root = simplified_root(q).times({1, 2});
  const Rational half = p / -2;
  const int side = (re * re - im * im + p).sign();
  const int sign = (re + im).sign();
  if (half_root.symbol.empty()) {
    const Surd upper = simplified_root(half + half_root.coefficient);
    const Surd lower = simplified_root(half - half_root.coefficient);
    if (discriminant.sign() < 0) return surd_text(mean_, upper.times(re.sign()), lower.times(im.sign()));
    if (p.sign() < 0) return surd_text(mean_, upper.times(sign), lower.times(sign * side));
    return surd_text(mean_, lower.times(sign), upper.times(-sign * side));
  }
  if (discriminant.sign() < 0) {
    return surd_text(mean_, nested_root(half, half_root).times(re.sign()),
                     nested_root(-half, half_root).times(im.sign()).times_symbol("i"));
  }
  const int square_sign = im.is_zero() ? 1 : -1;
  const Surd modulus = nested_root(p * -square_sign, simplified_root(discriminant).times(side * square_sign));
  return surd_text(mean_, modulus.times(sign).times_symbol(im.is_zero() ? "" : "i"));
}

int side_of_quadratic(const Poly<Integers>& quadratic, const BigComplex& point) {
  const Rational sum = dyadic_fraction(point.re + point.im, point.exponent + 1);
  return (sum * quadratic[2] + quadratic[1]).sign();
}

}  // namespace seminum::poly
