#pragma once

#include <cstdint>
#include <span>

namespace seminum::primes {

struct WordPower {
  std::uint64_t prime;
  std::uint64_t exponent;
};

/// The product of the first 16 primes is past 2^64.
inline constexpr std::size_t most_word_primes = 15;

/// Factors n > 0 without allocating, by trial division and then split_word. Returns how many powers it
/// wrote, ascending by prime.
std::size_t factor_word(std::uint64_t n, std::span<WordPower, most_word_primes> powers);

}  // namespace seminum::primes
