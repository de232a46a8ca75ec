#include "primes/multiplicative/multiplicative.hpp"

#include "base/fail.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum {
namespace {

std::vector<Integer> values_at_prime_powers(const Integer& n, const Integer& k,
                                            Integer (*value_at)(const PrimePower&, const Integer& k),
                                            primes::PrimePowerObserver observer) {
  if (n < 1) fail(ErrorCode::invalid_input, "n must be at least 1, but is {}", {n});
  std::vector<Integer> values;
  for (const PrimePower& power : factor(n)) {
    values.push_back(value_at(power, k));
    observer(power, values.back());
  }
  return values;
}

Integer moebius_at(const PrimePower& power, const Integer& /*k*/) {
  return power.exponent == 1 ? -1 : 0;
}

Integer carmichael_at(const PrimePower& power, const Integer& /*k*/) {
  // The units are a cyclic group, except modulo 8, 16, ...
  const bool is_cyclic = power.prime != 2 || power.exponent < 3;
  return (power.prime - 1) * pow(power.prime, power.exponent - (is_cyclic ? 1 : 2));
}

Integer divisor_sum_at(const PrimePower& power, const Integer& k) {
  if (k.is_zero()) return power.exponent + 1;
  const Integer ratio = pow(power.prime, k);
  const Integer last = pow(ratio, power.exponent);
  return last + (last - 1) / (ratio - 1);
}

}  // namespace

int primes::moebius_observed(const Integer& n, PrimePowerObserver observer) {
  return product(values_at_prime_powers(n, 0, moebius_at, observer)).sign();
}

Integer primes::carmichael_observed(const Integer& n, PrimePowerObserver observer) {
  return lcm(values_at_prime_powers(n, 0, carmichael_at, observer));
}

Integer primes::divisor_sum_observed(const Integer& n, const Integer& k, PrimePowerObserver observer) {
  if (k.is_negative()) fail(ErrorCode::invalid_input, "k must not be negative, but is {}", {k});
  if (n > 1) require_bits(log2(n) * k.to_double());
  return product(values_at_prime_powers(n, k, divisor_sum_at, observer));
}

int moebius(const Integer& n) {
  // A small square settles it, however hard the rest is to factor.
  primes::PrimeStream small(n > 0 && !n.fits_uint64() ? 1000 : 0);
  while (const std::uint32_t prime = small.next()) {
    if (mod_word(n, prime * prime) == 0) return 0;
  }
  return primes::moebius_observed(n, {});
}

Integer carmichael(const Integer& n) {
  return primes::carmichael_observed(n, {});
}

Integer divisor_sum(const Integer& n, const Integer& k) {
  return primes::divisor_sum_observed(n, k, {});
}

}  // namespace seminum
