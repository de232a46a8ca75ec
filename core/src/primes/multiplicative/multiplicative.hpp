#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/primes/factor.hpp"
#include "seminum/primes/multiplicative.hpp"

namespace seminum::primes {

/// Is shown each prime power of n, with the value of the function there.
using PrimePowerObserver = Observer<PrimePower, Integer>;

int moebius_observed(const Integer& n, PrimePowerObserver observer);
Integer carmichael_observed(const Integer& n, PrimePowerObserver observer);
Integer divisor_sum_observed(const Integer& n, const Integer& k, PrimePowerObserver observer);

}  // namespace seminum::primes
