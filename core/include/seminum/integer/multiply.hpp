#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

enum class MultiplyAlgorithm { automatic, classical, karatsuba, fft, crt, peasant };

/// a b by the algorithm of one's choice. Unlike `a * b`, it checks the limits on size and on work first.
Integer multiply(const Integer& a, const Integer& b,
                 MultiplyAlgorithm algorithm = MultiplyAlgorithm::automatic);

/// The named algorithms; `a * b` picks the fastest. Each squares faster when given one object twice.
Integer mul_classical(const Integer& a, const Integer& b);
Integer mul_karatsuba(const Integer& a, const Integer& b);
Integer mul_fft(const Integer& a, const Integer& b);

Integer square(const Integer& a);

/// The product of all the factors by a balanced tree; 1 for none.
Integer product(std::span<const Integer> factors);

}  // namespace seminum
