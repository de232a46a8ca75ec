#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/primes/residues.hpp"

namespace seminum::primes {

/// The textbook's way, in quadratic time. Reports each sign, top and bottom whose sign (top / bottom) is the
/// answer.
int jacobi_by_reciprocity(const Integer& a, const Integer& n, Observer<int, Integer, Integer> observer);

}  // namespace seminum::primes
