#pragma once

#include <cstddef>
#include <cstdint>

namespace seminum::limits {

// Fractions

/// Digits of the period of a repeating decimal.
inline constexpr std::size_t decimal_period = std::size_t{1} << 25;
/// Bits of the numerator of the fractional part, for a continued fraction.
inline constexpr std::size_t continued_fraction_bits = std::size_t{1} << 24;
/// Terms of the period of a square root, and those times the words of the root.
inline constexpr std::size_t surd_period = std::size_t{1} << 23;
inline constexpr std::size_t surd_period_work = std::size_t{1} << 27;
/// Bits of a number that is tested for being a perfect power.
inline constexpr std::size_t perfect_power_bits = std::size_t{1} << 27;
/// Word products of a binomial modulo m, and the largest prime that is sought in a modulus past 2^64.
inline constexpr double binomial_work = 1e10;
inline constexpr std::uint32_t binomial_trial_prime = std::uint32_t{1} << 26;
/// How many primes there are up to limits::prime_count.
inline constexpr std::int64_t prime_index = 29844570422669;
/// Digits of a long division whose steps are asked for, times the words of the denominator.
inline constexpr std::size_t explained_division_work = std::size_t{1} << 20;
/// Bits of a denominator whose convergents are asked for with steps.
inline constexpr std::size_t explained_convergent_bits = 8192;

}  // namespace seminum::limits

namespace seminum::tuning {

/// Digits of a repeating decimal that one division gives, unless the denominator has more.
inline constexpr std::size_t decimal_block = 144;
/// Digits of a period after which it pays to ask whether it ends within the limit, and the most digits of a
/// denominator for which it does.
inline constexpr std::size_t decimal_period_search = std::size_t{1} << 20;
inline constexpr std::size_t decimal_period_search_digits = 2000;
/// Bits of a binomial from which its residue is found without it.
inline constexpr double binomial_by_residues = 2048;

}  // namespace seminum::tuning
