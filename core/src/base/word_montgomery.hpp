#pragma once

#include <span>

#include "base/word.hpp"

namespace seminum {

/// Residues modulo an odd word, each held times 2^64.
class WordMontgomery {
 public:
  explicit WordMontgomery(std::uint64_t modulus) : modulus_(modulus), inverse_(inverse_of_odd(modulus)) {}

  [[nodiscard]] std::uint64_t one() const { return (0 - modulus_) % modulus_; }

  [[nodiscard]] std::uint64_t subtract(std::uint64_t a, std::uint64_t b) const {
    a = kept_scalar(a);
    return a - b + (a < b ? modulus_ : 0);
  }

  [[nodiscard]] std::uint64_t add(std::uint64_t a, std::uint64_t b) const {
    return subtract(a, modulus_ - b);
  }

  [[nodiscard]] std::uint64_t multiply(std::uint64_t a, std::uint64_t b) const {
    return subtract(multiply_high(a, b), multiply_high(a * b * inverse_, modulus_));
  }

  [[nodiscard]] std::uint64_t square(std::uint64_t a) const { return multiply(a, a); }

  [[nodiscard]] std::uint64_t multiply_by_power(std::uint64_t factor, std::uint64_t base,
                                                std::uint64_t exponent) const;

 private:
  std::uint64_t modulus_;
  std::uint64_t inverse_;
};

/// base^exponent modulo an odd n > 1, for a base below n.
std::uint64_t mod_pow_odd_word(std::uint64_t base, std::uint64_t exponent, std::uint64_t n);

/// The Jacobi symbol for an odd n.
int jacobi_word(std::uint32_t a, std::uint32_t n);

/// The Miller-Rabin test of an odd word above 1 to each base.
bool passes_strong_tests(std::uint64_t n, std::span<const std::uint32_t> bases);

}  // namespace seminum
