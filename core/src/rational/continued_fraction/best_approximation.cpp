#include <utility>

#include "base/fail.hpp"
#include "integer/gcd/remainder_sequence.hpp"
#include "rational/continued_fraction/observed.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {
namespace {

/// The fraction for which Euclid's algorithm on x has this remainder and cofactor. Its denominator is
/// |cofactor|, and its distance from x is remainder / |cofactor| over the denominator of x.
Rational fraction_at_remainder(const Rational& x, const Integer& remainder, const Integer& cofactor) {
  Integer numerator = (cofactor * x.numerator() - remainder) / x.denominator();
  if (cofactor.is_negative()) numerator.negate();
  return Rational::from_lowest_terms(std::move(numerator), abs(cofactor));
}

}  // namespace

// The nearest fraction on one side is the last convergent within the bound, and on the other side the last
// semiconvergent.
Rational best_approximation_observed(const Rational& x, const Integer& max_denominator,
                                     const ApproximationObservers& observers) {
  if (max_denominator < 1)
    fail(ErrorCode::invalid_input, "maxDenominator must be at least 1, but is {}", {max_denominator});
  const Integer& denominator = x.denominator();
  if (!observers.convergent && denominator <= max_denominator) return x;
  const Division whole = div_mod(x.numerator(), denominator);
  observers.convergent({x.numerator(), denominator, whole.quotient, whole.remainder, whole.quotient});
  // A cofactor times the remainder before it is at most the denominator, so this stays within the bound.
  const std::size_t bits =
      denominator.bit_length() - (observers.convergent ? 0 : max_denominator.bit_length() - 1);
  RemainderPair pair = remainders_until(denominator, whole.remainder, bits);
  while (!pair.next_remainder.is_zero()) {
    Division step = div_mod(pair.remainder, pair.next_remainder);
    Integer cofactor = pair.cofactor - step.quotient * pair.next_cofactor;
    if (observers.convergent) {
      observers.convergent({pair.remainder, pair.next_remainder, step.quotient, step.remainder,
                            fraction_at_remainder(x, step.remainder, cofactor)});
    }
    if (compare_magnitudes(cofactor, max_denominator) > 0) break;
    pair.remainder = std::exchange(pair.next_remainder, std::move(step.remainder));
    pair.cofactor = std::exchange(pair.next_cofactor, std::move(cofactor));
  }
  if (pair.next_remainder.is_zero()) return x;

  const Integer quotient = (max_denominator - abs(pair.cofactor)) / abs(pair.next_cofactor);
  pair.remainder -= quotient * pair.next_remainder;
  pair.cofactor -= quotient * pair.next_cofactor;
  const Rational convergent = fraction_at_remainder(x, pair.next_remainder, pair.next_cofactor);
  const Rational other = fraction_at_remainder(x, pair.remainder, pair.cofactor);
  observers.semiconvergent(quotient, other);
  int order = compare(pair.next_remainder * other.denominator(), pair.remainder * convergent.denominator());
  if (order == 0) order = compare(convergent.denominator(), other.denominator());
  if (order == 0) order = compare(convergent.numerator(), other.numerator());
  return order < 0 ? convergent : other;
}

Rational best_approximation(const Rational& x, const Integer& max_denominator) {
  return best_approximation_observed(x, max_denominator, {});
}

}  // namespace seminum
