#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum::primes {

/// Refuses work past limits::binomial_work, on behalf of this factor of the modulus.
class BinomialBudget {
 public:
  void spend(double work, const Integer& factor);

 private:
  double spent_ = 0;
};

/// first (first + 1) ... (first + count - 1) modulo m, and the word products that one factor costs.
Integer rising_product(const Integer& first, std::uint64_t count, const Integer& modulus);
double rising_factor_work(const Integer& modulus);

/// The same for an odd word, and a first factor below it.
std::uint32_t rising_product_word(std::uint32_t first, std::uint64_t count, std::uint32_t modulus);

/// The digits of n, k and n - k in a prime base, least significant first.
struct BinomialDigits {
  BinomialDigits(const Integer& n, const Integer& k, const Integer& prime);

  std::vector<Integer> rows[3];
  /// The carries of k + (n - k), which are the exponent of the prime in the binomial (Kummer).
  std::size_t carries = 0;
};

/// The binomial modulo the prime, where nothing is carried.
Integer binomial_by_lucas(const BinomialDigits& digits, const Integer& prime, BinomialBudget& budget);

/// The binomial without its factors p, modulo p^exponent, and the word products that this takes.
Integer binomial_by_granville(const BinomialDigits& digits, const Integer& prime, std::size_t exponent);
double granville_work(const BinomialDigits& digits, const Integer& prime, std::size_t exponent);

}  // namespace seminum::primes
