#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The binomial for 1 <= k <= n / 2, by way of no product n (n - 1) ... of more than `numerator_bits`.
Integer binomial_of_few(const Integer& n, std::uint32_t k, double numerator_bits);

}  // namespace seminum
