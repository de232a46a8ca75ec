#pragma once

#include "seminum/integer/pow.hpp"
#include "seminum/primes/factor.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/sieve.hpp"
#include "support/support.hpp"

namespace seminum::testing {

inline Integer prime_of_bits(Random& random, std::size_t bits) {
  return next_prime(random_bits(random, bits - 1) + (Integer(1) << (bits - 1)));
}

inline Integer multiplied_out(const Factorization& factors) {
  Integer result = 1;
  for (const PrimePower& power : factors) result *= pow(power.prime, power.exponent);
  return result;
}

}  // namespace seminum::testing
