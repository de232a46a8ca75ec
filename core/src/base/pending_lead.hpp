#pragma once

#include "seminum/base/limits.hpp"

namespace seminum::limits {

/// For `calculate`: how deep brackets nest, and the products of terms in one step of multiplying out.
inline constexpr std::size_t calculation_depth = 50;
inline constexpr std::size_t calculation_products = 100000;

}  // namespace seminum::limits
