#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The primes p with low <= p <= high, ascending.
std::vector<Integer> primes_between(const Integer& low, const Integer& high);

/// How many primes are at most n, in O(n^(3/4) / log^2 n) steps.
std::uint64_t prime_count(const Integer& n);

}  // namespace seminum
