#pragma once

#include <span>
#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum::primes {

/// n >= 0 modulo each word. A long n goes down a remainder tree, which is quicker than a pass for each.
std::vector<std::uint32_t> word_remainders(const Integer& n, std::span<const std::uint32_t> moduli);

}  // namespace seminum::primes
