#include "modular/rational_reconstruction.hpp"

#include "base/fail.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/root.hpp"

namespace seminum {

Integer balanced_bound(const Integer& modulus) {
  require_modulus(modulus);
  return isqrt(modulus >> 1);
}

std::optional<Rational> finish_reconstruction(RemainderPair pair, const Integer& numerator_bound,
                                              const Integer& denominator_bound,
                                              Observer<Integer, RemainderPair> observer) {
  Integer& numerator = pair.next_remainder;
  Integer& denominator = pair.next_cofactor;
  while (numerator > numerator_bound) {
    Division step = div_mod(pair.remainder, numerator);
    pair.remainder = std::exchange(numerator, std::move(step.remainder));
    pair.cofactor = std::exchange(denominator, pair.cofactor - step.quotient * denominator);
    observer(step.quotient, pair);
  }
  // A factor common to the two is one that the denominator shares with the modulus.
  if (compare_magnitudes(denominator, denominator_bound) > 0 || gcd(numerator, denominator) != 1)
    return std::nullopt;
  if (denominator.is_negative()) numerator.negate();
  return Rational::from_lowest_terms(std::move(numerator), abs(denominator));
}

std::optional<Rational> rational_reconstruct(const Integer& a, const Integer& modulus,
                                             const Integer& numerator_bound,
                                             const Integer& denominator_bound) {
  if (numerator_bound.is_negative() || denominator_bound.is_negative()) {
    fail(ErrorCode::invalid_input, "the bounds must not be negative, but are {} and {}",
         {numerator_bound, denominator_bound});
  }
  return finish_reconstruction(remainders_until(modulus, mod(a, modulus), numerator_bound.bit_length()),
                               numerator_bound, denominator_bound);
}

std::optional<Rational> rational_reconstruct(const Integer& a, const Integer& modulus) {
  const Integer bound = balanced_bound(modulus);
  return rational_reconstruct(a, modulus, bound, bound);
}

}  // namespace seminum
