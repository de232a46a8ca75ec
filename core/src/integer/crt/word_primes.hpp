#pragma once

#include <cstdint>
#include <vector>

namespace seminum {

/// The largest primes below `bound`, descending, until their product exceeds 2^bits: at least one.
std::vector<std::uint32_t> word_primes_below(std::uint64_t bound, double bits);

}  // namespace seminum
