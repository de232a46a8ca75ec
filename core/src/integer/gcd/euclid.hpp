#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum {

/// One division of Euclid's algorithm on |a| and |b|, where remainder = |a| x + |b| y.
struct EuclidStep {
  const Integer& dividend;
  const Integer& divisor;
  const Integer& quotient;
  const Integer& remainder;
  const Integer& x;
  const Integer& y;
};

/// The same result as xgcd, one division at a time.
Bezout xgcd_euclid(const Integer& a, const Integer& b, Observer<EuclidStep> observer = {});

/// The most divisions Euclid's algorithm can need when the smaller number is |smaller| and comes second:
/// the largest n with F(n + 1) <= |smaller| (Lamé).
std::size_t worst_case_divisions(const Integer& smaller);

}  // namespace seminum
