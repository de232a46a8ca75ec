#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

enum class MultiplyAlgorithm { automatic, classical, karatsuba, fft, crt, peasant };

/// a b by the algorithm of one's choice. Unlike `a * b`, it checks the limits on size and on work first.
Integer multiply(const Integer& a, const Integer& b,
                 MultiplyAlgorithm algorithm = MultiplyAlgorithm::automatic);

}  // namespace seminum
