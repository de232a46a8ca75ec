#pragma once

#include "seminum/integer/gcd.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum {

/// The largest divisor of n >= 1 whose primes all divide `other`, found without factoring.
inline Integer shared_part(const Integer& n, const Integer& other) {
  return gcd(n, mod_pow(other, n.bit_length(), n));
}

}  // namespace seminum
