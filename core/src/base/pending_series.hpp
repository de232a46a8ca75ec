#pragma once

#include <cstddef>
#include <cstdint>

namespace seminum::limits {

/// Terms of an exponential, a logarithm or a power of a series, times the bits of one. A residue in a word
/// counts as 32 bits, and any other coefficient as 64 more than its modulus has.
inline constexpr std::uint64_t series_bits = std::uint64_t{1} << 28;
/// The same for a composition or a reversion, which keep a series for each halving of the terms.
inline constexpr std::uint64_t composed_series_bits = std::uint64_t{1} << 26;
/// Bits that Horner's rule may pass over, for a few terms of a composition with a constant term.
inline constexpr double series_horner_bits = 0x1p36;
/// Bits of the exponent times bits of the polynomial, in a power by squaring modulo x^n or a polynomial.
inline constexpr double polynomial_power_work = 0x1p34;
/// Word products spent on the images of a resultant modulo primes.
inline constexpr double resultant_work = 2e10;
/// For a resultant of short polynomials: its bits times the square of their terms.
inline constexpr double subresultant_work = 0x1p31;
/// Terms of a sequence whose recurrence is sought, times the bits of one, counted as in series_bits.
inline constexpr std::uint64_t recurrence_search_bits = std::uint64_t{1} << 26;
/// Terms of a series whose exponential, logarithm, power, composition or reversion is given with steps.
inline constexpr std::size_t explained_series_terms = 256;

}  // namespace seminum::limits

namespace seminum::tuning {

/// Bits of the exponent from which a power of a series is exp(e log f): modulo m, and over the rationals,
/// where the logarithm brings denominators.
inline constexpr std::size_t series_power_by_logarithm = 5;
inline constexpr std::size_t rational_series_power_by_logarithm = 33;
/// Terms of the outer series from which a composition leaves Horner's rule for Kinoshita and Li's algorithm.
inline constexpr std::size_t series_compose_by_halves = 24;
/// Terms of two integer polynomials together, up to which their resultant needs no primes.
inline constexpr std::size_t resultant_by_subresultants = 16;

}  // namespace seminum::tuning
