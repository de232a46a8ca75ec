#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The largest e for which p^e divides n. n is not zero, and p is at least 2 but need not be prime.
std::size_t valuation(const Integer& n, const Integer& p);

/// Divides n by that power, and returns e.
std::size_t remove_factor(Integer& n, const Integer& p);

}  // namespace seminum
