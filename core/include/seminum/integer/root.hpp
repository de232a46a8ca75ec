#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The square root of n >= 0, rounded down.
Integer isqrt(const Integer& n);

/// The k-th root for k >= 1, rounded toward zero. A negative n needs an odd k.
Integer iroot(const Integer& n, const Integer& k);

}  // namespace seminum
