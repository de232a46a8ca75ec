#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// binomial(n, k) in [0, modulus), without the binomial itself. n may be huge if k or n - k is moderate, or
/// if the modulus is made of small primes (Lucas, Granville).
Integer binomial_mod(const Integer& n, const Integer& k, const Integer& modulus);

}  // namespace seminum
