#pragma once

#include "integer/gcd/remainder_sequence.hpp"
#include "seminum/base/observer.hpp"
#include "seminum/modular/reconstruct.hpp"

namespace seminum {

/// sqrt(m / 2), rounded down.
Integer balanced_bound(const Integer& modulus);

/// Wang's algorithm: goes on from `pair`, one division at a time, to the first remainder within the
/// numerator's bound. The observer is shown each quotient with the pair it leads to.
std::optional<Rational> finish_reconstruction(RemainderPair pair, const Integer& numerator_bound,
                                              const Integer& denominator_bound,
                                              Observer<Integer, RemainderPair> observer = {});

}  // namespace seminum
