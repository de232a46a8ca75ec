#pragma once

#include <string>
#include <string_view>

#include "seminum/sequence/growth.hpp"

namespace seminum {

/// Reads a product or quotient such as `100N`, `n log log n`, `n^1.58`, `sqrt(n) lg^2 n`, `2^n` or `n!`.
Growth parse_growth(std::string_view text);

/// In a form that reads back.
std::string format_growth(const Growth& f);

}  // namespace seminum
