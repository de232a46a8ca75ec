#pragma once

#include <cstddef>

namespace seminum::tuning {

// Polynomials modulo 2, in terms: where products, and divisions, are packed into bits, and where both go back
// to the FFT.
inline constexpr std::size_t binary_packed = 40;
inline constexpr std::size_t binary_packed_division = 130;
inline constexpr std::size_t binary_fft = 500000;
// The quotient from which a packed division is Barrett's, the same with the reciprocal at hand, and its least
// block.
inline constexpr std::size_t binary_barrett = 96;
inline constexpr std::size_t binary_prepared_barrett = 16;
inline constexpr std::size_t binary_divide_block = 1024;
// Where a packed half-gcd recurses, and where a gcd uses it.
inline constexpr std::size_t binary_half_gcd = 1024;
inline constexpr std::size_t binary_gcd_by_halves = 4096;

}  // namespace seminum::tuning

namespace seminum::limits {

/// Degree of a squarefree part that is factored modulo 2, or of a polynomial tested for being irreducible.
inline constexpr std::size_t binary_splitting_degree = std::size_t{1} << 16;

}  // namespace seminum::limits
