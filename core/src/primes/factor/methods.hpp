#pragma once

#include "primes/effort.hpp"

/// Ways to split an odd composite n. Each gives a proper divisor, or zero when it finds none.
namespace seminum::primes {

/// The root r of n = r^k for the least prime k, where n has no prime factor below 2^least_factor_bits.
Integer perfect_power_root(const Integer& n, std::size_t least_factor_bits, Effort& effort);
/// The same for any n >= 2, and a prime k up to a bound.
Integer prime_degree_root(const Integer& n, std::size_t largest_degree, Observer<> before_each = {});

/// A few steps of Fermat's method, for two factors that agree in the upper half of their digits.
Integer split_by_fermat(const Integer& n);

/// Brent's form of Pollard's rho, for primes up to about the square of `steps`.
Integer pollard_rho(const Integer& n, std::size_t steps, Effort& effort);

/// The same for a word, where it always finds one.
std::uint64_t pollard_rho_word(std::uint64_t n);

/// The quickest way for a word, which also always finds one: a square root, then curves, then rho.
std::uint64_t split_word(std::uint64_t n);

/// The same curves for an n of 65 to 110 bits. They find more than rho and p - 1 do, in less time.
Integer split_two_words(const Integer& n, Effort& effort);

}  // namespace seminum::primes
