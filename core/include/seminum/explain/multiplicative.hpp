#pragma once

#include "seminum/explain/steps.hpp"

namespace seminum::explain {

/// These three give the value at each prime power of n.
Explained<int> moebius(const Integer& n);
Explained<Integer> carmichael(const Integer& n);
Explained<Integer> divisor_sum(const Integer& n, const Integer& k = 1);

/// Each of binomial(n, 1), ..., binomial(n, k) from the one before.
Explained<Integer> binomial(const Integer& n, const Integer& k);

/// Lucas's theorem for a prime modulus and n, k >= 0. Otherwise the steps of `binomial`, and a remainder.
Explained<Integer> binomial_mod(const Integer& n, const Integer& k, const Integer& modulus);

}  // namespace seminum::explain
