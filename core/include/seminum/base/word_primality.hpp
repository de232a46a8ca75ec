#pragma once

#include <cstdint>

namespace seminum {

/// Whether n is prime: certain, and with no Integer on the way.
bool is_prime_word(std::uint64_t n);

}  // namespace seminum
