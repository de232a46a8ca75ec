#pragma once

#include "seminum/integer/integer.hpp"

/// prime_table in two steps, for a caller that has the memory: the longest table takes 813 MB.
namespace seminum::primes {

std::size_t prime_table_size(const Integer& high);

/// Writes the primes up to `high`, for which prime_table_size has given the room.
void fill_prime_table(std::uint32_t high, std::uint32_t* table);

}  // namespace seminum::primes
