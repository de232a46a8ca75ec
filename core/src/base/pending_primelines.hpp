#pragma once

#include <cstddef>
#include <cstdint>

namespace seminum::limits {

/// Numbers that are factored by a named method for pencil and paper are below this.
inline constexpr std::int64_t factored_by_hand = 1000000000000;
/// The squares that Fermat's method tries there for one split.
inline constexpr std::size_t fermat_steps_by_hand = 100000;
/// The characters of a rate of growth, and the bits of each numerator and denominator in it.
inline constexpr std::size_t growth_length = 200;
inline constexpr std::size_t growth_bits = 128;

}  // namespace seminum::limits
