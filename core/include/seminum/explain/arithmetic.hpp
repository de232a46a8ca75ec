#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/multiply.hpp"

/// The tables of products, quotients and roots work on magnitudes; the results have their signs.
namespace seminum::explain {

/// Schoolbook with carries by default. The radix serves that, Karatsuba's method and the FFT.
Explained<Integer> multiply(const Integer& a, const Integer& b,
                            MultiplyAlgorithm algorithm = MultiplyAlgorithm::automatic,
                            const Integer& radix = 10);

/// Long division.
Explained<Division> div_mod(const Integer& a, const Integer& b, const Integer& radix = 10);

/// Newton's iteration.
Explained<Integer> isqrt(const Integer& n);
Explained<Integer> iroot(const Integer& n, const Integer& k);

/// Repeated division by the radix.
Explained<std::vector<Integer>> to_digits(const Integer& n, const Integer& radix);

/// The exponent's bits from the highest, which is the default; from the lowest; or an addition chain.
enum class PowAlgorithm { automatic, binary, peasant, chain };

/// One row for each multiplication.
Explained<Integer> pow(const Integer& base, const Integer& exponent,
                       PowAlgorithm algorithm = PowAlgorithm::automatic);
Explained<Integer> mod_pow(const Integer& base, const Integer& exponent, const Integer& modulus,
                           PowAlgorithm algorithm = PowAlgorithm::automatic);

}  // namespace seminum::explain
