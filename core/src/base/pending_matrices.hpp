#pragma once

#include <cstddef>

namespace seminum::limits {

/// For the steps of a Hermite or Smith form: rows or columns, and bits of Hadamard's bound.
inline constexpr std::size_t explained_form_side = 50;
inline constexpr std::size_t explained_form_bits = 4096;

}  // namespace seminum::limits
