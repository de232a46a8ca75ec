#include "seminum/rational/denominators.hpp"

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum {

CommonDenominator clear_denominators(std::span<const Rational> values) {
  CommonDenominator cleared{std::vector<Integer>(values.size()), 1};
  std::uint64_t non_zero = 0;
  for (const Rational& value : values) non_zero += value.is_zero() ? 0 : 1;
  for (const Rational& value : values) {
    if (value.is_integer()) continue;
    cleared.denominator = lcm(cleared.denominator, value.denominator());
    if (non_zero * cleared.denominator.bit_length() > 2 * limits::polynomial_bits) {
      fail(ErrorCode::limit_exceeded, "the common denominator of these {} fractions is too large",
           {non_zero});
    }
  }
  for (std::size_t index = 0; index < values.size(); ++index) {
    if (values[index].is_zero()) continue;
    cleared.numerators[index] =
        values[index].numerator() * (cleared.denominator / values[index].denominator());
  }
  return cleared;
}

std::vector<Rational> over_denominator(std::span<const Integer> numerators, const Integer& denominator) {
  std::vector<Rational> values(numerators.size());
  for (std::size_t index = 0; index < values.size(); ++index)
    values[index] = Rational(numerators[index], denominator);
  return values;
}

}  // namespace seminum
