#pragma once

#include "modular/montgomery/montgomery.hpp"
#include "primes/effort.hpp"

namespace seminum::primes {

/// Refuses a number past limits::prime_bits.
void require_testable(const Integer& n);

/// The work of one power modulo n with an exponent as long.
double power_work(const Integer& n);

/// The least prime factor of n > 1 if that is at most `bound`, and otherwise zero.
std::uint32_t least_small_factor(const Integer& n, std::uint32_t bound);

/// The strong probable-prime (Miller-Rabin) test of an odd n > 2, where n - 1 = 2^s d with d odd. It reports
/// base^d and its squares.
bool passes_strong_test(const Montgomery& ring, const Integer& base, Effort& effort,
                        Observer<Integer> observer = {});

/// V(k) and V(k + 1) of the Lucas sequence V(0) = 2, V(1) = p, V(k + 1) = p V(k) - V(k - 1).
struct LucasPair {
  Montgomery::Residue value;
  Montgomery::Residue next;
};
LucasPair lucas_pair(const Montgomery& ring, const Montgomery::Residue& p, const Integer& k, Effort& effort);

/// The extra strong Lucas test of an odd n > 2, with the least P from 3 for which (P^2 - 4 / n) = -1. It
/// reports that P.
bool passes_lucas_test(const Montgomery& ring, Effort& effort, Observer<Integer> observer = {});

/// Baillie-PSW with no trial division first, for n > 1.
bool passes_baillie_psw(const Integer& n, Effort& effort);

/// Tries 2, 3 and the numbers next to multiples of 6, and reports each with its remainder.
bool passes_trial_division(const Integer& n, Observer<std::uint32_t, std::uint32_t> observer);

/// Reports the index of each base with each value of its strong test.
bool passes_miller_rabin(const Integer& n, std::span<const Integer> bases,
                         Observer<std::size_t, Integer> observer);

}  // namespace seminum::primes
