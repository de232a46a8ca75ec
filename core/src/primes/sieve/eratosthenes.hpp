#pragma once

#include <vector>

#include "seminum/base/observer.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum::primes {

/// The textbook sieve on the whole range at once, for 2 <= low <= high < 2^31. It reports each prime up to
/// sqrt(high) with each multiple that it is the first to cross out.
std::vector<Integer> sieve_of_eratosthenes(std::uint32_t low, std::uint32_t high,
                                           Observer<std::uint32_t, std::uint32_t> observer);

}  // namespace seminum::primes
