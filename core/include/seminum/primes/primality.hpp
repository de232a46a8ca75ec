#pragma once

#include <optional>
#include <vector>

#include "seminum/base/word_primality.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum {

/// The Baillie-PSW test: certain below 2^64, and no composite is known to pass it. False below 2.
bool is_prime(const Integer& n);

template <std::integral Word>
bool is_prime(Word n) {
  return n > 1 && is_prime_word(static_cast<std::uint64_t>(n));
}

/// Certain, by trial division. Refused when it would take too long to find a factor or rule all out.
bool is_prime_trial(const Integer& n);

/// Whether n passes the Miller-Rabin test to every base. A multiple of n is no witness.
bool is_prime_miller_rabin(const Integer& n, std::span<const Integer> bases);

/// Bases for that test, spread over [2, n - 2]. They depend on n alone, so that runs repeat.
std::vector<Integer> miller_rabin_bases(const Integer& n, std::size_t rounds);

/// The least prime above n.
Integer next_prime(const Integer& n);

/// The greatest prime below n; there is none when n is 2 or less.
std::optional<Integer> previous_prime(const Integer& n);

}  // namespace seminum
