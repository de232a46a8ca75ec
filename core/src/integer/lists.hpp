#pragma once

#include <span>
#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The bits of the largest entry, or of the largest of `count` entries that lie `step` apart.
std::size_t most_bits(std::span<const Integer> entries);
std::size_t most_bits(const Integer* entries, std::size_t count, std::size_t step);

Integer sum_of_magnitudes(std::span<const Integer> values);

void sort_ascending(std::vector<Integer>& values);

}  // namespace seminum
