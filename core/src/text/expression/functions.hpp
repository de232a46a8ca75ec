#pragma once

#include <cstdint>

namespace seminum::text {

/// Those before `gcd` take one argument, and the rest two or more.
enum class Function : std::uint8_t { abs, floor, ceil, sqrt, isqrt, factorial, gcd, lcm, pow, binomial };

/// In the order of Function, each followed by a space.
inline constexpr char function_names[] = "abs floor ceil sqrt isqrt factorial gcd lcm pow binomial ";

}  // namespace seminum::text
