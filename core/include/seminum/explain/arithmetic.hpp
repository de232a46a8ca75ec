#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/multiply.hpp"

/// The tables of products, quotients and roots work on magnitudes; the results have their signs.
namespace seminum::explain {

/// Column by column, with carries or borrows.
Explained<Integer> add(const Integer& a, const Integer& b, const Integer& radix = 10);
Explained<Integer> subtract(const Integer& a, const Integer& b, const Integer& radix = 10);

/// Schoolbook with carries by default. The radix serves that, Karatsuba's method and the FFT.
Explained<Integer> multiply(const Integer& a, const Integer& b,
                            MultiplyAlgorithm algorithm = MultiplyAlgorithm::automatic,
                            const Integer& radix = 10);

/// Those of MultiplyAlgorithm, in its order, and two that exist only as steps: the convolution of the digits
/// followed by carries, and Karatsuba's method with the sums of the halves as ordinary numbers.
enum class ProductSteps {
  automatic,
  classical,
  karatsuba,
  fft,
  crt,
  peasant,
  convolution,
  karatsuba_carried
};
Explained<Integer> multiply(const Integer& a, const Integer& b, ProductSteps algorithm,
                            const Integer& radix = 10);

/// By the Chinese remainder theorem. The lcm of the moduli must be above |a b|.
Explained<Integer> multiply_by_moduli(const Integer& a, const Integer& b, std::span<const Integer> moduli);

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

/// The same steps on a letter. The result is text, such as `x^5`.
Explained<std::string> pow_of_letter(const std::string& letter, const Integer& exponent,
                                     PowAlgorithm algorithm = PowAlgorithm::automatic);

}  // namespace seminum::explain
