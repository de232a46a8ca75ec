#pragma once

#include <cstdint>

#include "seminum/base/observer.hpp"

namespace seminum {

/// Visits the odd primes up to a bound below 2^31, in order. It sieves the whole range at once, in bound / 16
/// bytes.
void for_each_odd_prime(std::uint32_t bound, Observer<std::uint32_t> visit);

}  // namespace seminum
