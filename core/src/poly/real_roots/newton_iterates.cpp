#include "base/fail.hpp"
#include "poly/real_roots/real_roots.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/poly/evaluate.hpp"

namespace seminum::poly {

std::vector<Rational> newton_iterates_observed(const Poly<Rationals>& f, const Rational& start,
                                               std::size_t steps, std::size_t places,
                                               TangentObserver observer) {
  if (steps > limits::newton_iterates)
    fail(ErrorCode::limit_exceeded, "{} steps are more than the limit of {}",
         {steps, limits::newton_iterates});
  const auto require_size = [&](double bits) {
    if (bits * static_cast<double>(steps + 1) * static_cast<double>(f.size() + 1) >
        limits::newton_iterates_work)
      fail(ErrorCode::limit_exceeded, "{} steps on numbers of this length would take too long", {steps});
  };
  require_size(static_cast<double>(places) * 10 / 3);
  const Rationals field;
  const Poly<Rationals> slopes = derivative(field, f);
  const Integer unit = seminum::pow(10, places);
  std::vector<Rational> iterates(1, start);
  while (iterates.size() <= steps) {
    const Rational& x = iterates.back();
    require_size(static_cast<double>(std::max(x.numerator().bit_length(), x.denominator().bit_length())));
    const Rational value = evaluate(field, f, x);
    if (value.is_zero()) break;
    const Rational slope = evaluate(field, slopes, x);
    if (slope.is_zero())
      fail(ErrorCode::division_by_zero, "the tangent at {} is level, so it never meets the axis", {x});
    const Rational exact = x - value / slope;
    Rational kept =
        exact.denominator() <= unit ? exact : Rational((exact * unit + Rational(1, 2)).floor(), unit);
    observer(x, value, slope, exact, kept);
    iterates.push_back(std::move(kept));
  }
  return iterates;
}

std::vector<Rational> newton_iterates(const Poly<Rationals>& f, const Rational& start, std::size_t steps,
                                      std::size_t places) {
  return newton_iterates_observed(f, start, steps, places, {});
}

}  // namespace seminum::poly
