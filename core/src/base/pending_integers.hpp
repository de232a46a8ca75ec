#pragma once

#include <cstddef>

namespace seminum::limits {

/// Solutions of a congruence that a worked line lists before it skips to the last.
inline constexpr std::size_t listed_solutions = 12;

}  // namespace seminum::limits

namespace seminum::tuning {

/// In the lines of the Chinese remainder theorem, an inverse comes with Euclid's divisions if its modulus has
/// more bits than a person would search by eye, and no more than leave room for the other congruences.
inline constexpr std::size_t inverse_by_inspection_bits = 4;
inline constexpr std::size_t crt_euclid_lines_bits = 64;

}  // namespace seminum::tuning
