#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// n! for n >= 0.
Integer factorial(const Integer& n);

/// n (n - 1) ... (n - k + 1) / k! for any n, so 0 when 0 <= n < k; and 0 for a negative k.
Integer binomial(const Integer& n, const Integer& k);

}  // namespace seminum
