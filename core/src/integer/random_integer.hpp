#pragma once

#include "base/random.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum {

/// Uniform in [0, 2^bits).
Integer random_bits(Random& random, std::size_t bits);

/// Close to uniform in [0, bound).
Integer random_below(Random& random, const Integer& bound);

}  // namespace seminum
