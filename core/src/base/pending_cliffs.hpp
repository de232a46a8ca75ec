#pragma once

#include <cstddef>

namespace seminum::tuning {

// Square roots are taken by halves from this many limbs of the square.
inline constexpr std::size_t square_root_by_halves = 256;
// Up to this many congruences are joined one at a time, which takes the shortest inverses; more if their
// moduli are words.
inline constexpr std::size_t crt_in_turn = 12;
inline constexpr std::size_t crt_words_in_turn = 64;
// The limbs to which a product of small factors grows in place, before it becomes a leaf of the tree.
inline constexpr std::size_t product_leaf = 16;
// A factorial, and a binomial of a short n, are built from their prime factors from this many terms.
inline constexpr std::size_t factorial_by_primes = 256;
inline constexpr std::size_t binomial_by_primes = 128;
// Below this many bits a part gets all the curves of the words before the sieve, and from there on so many.
inline constexpr std::size_t curves_before_sieve_bits = 70;
inline constexpr std::size_t curves_before_sieve = 7;

}  // namespace seminum::tuning
