#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The primes p with low <= p <= high, ascending.
std::vector<Integer> primes_between(const Integer& low, const Integer& high);

/// How many primes are at most n, in O(n^(3/4) / log^2 n) steps.
std::uint64_t prime_count(const Integer& n);

/// The n-th prime, where the first is 2: the primes up to an estimate are counted, and the rest sieved.
Integer nth_prime(const Integer& n);

/// The primes up to high < 2^32, ascending.
std::vector<std::uint32_t> prime_table(const Integer& high);

}  // namespace seminum
