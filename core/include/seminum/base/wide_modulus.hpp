#pragma once

#include <cstdint>
#include <optional>

namespace seminum {

/// Arithmetic on residues in [0, m) for a modulus from 1 to 2^64, by Möller and Granlund's division.
class WideModulus {
 public:
  /// The modulus is given modulo 2^64, so 0 stands for 2^64.
  explicit WideModulus(std::uint64_t wrapped_modulus);

  /// The modulus, or 0 for 2^64.
  [[nodiscard]] std::uint64_t wrapped() const { return modulus_; }
  /// m - 1.
  [[nodiscard]] std::uint64_t largest_residue() const { return modulus_ - 1; }

  /// The residue of high 2^64 + low, for any two words.
  [[nodiscard]] std::uint64_t reduce(std::uint64_t high, std::uint64_t low) const;
  [[nodiscard]] std::uint64_t reduce(std::uint64_t value) const {
    return value <= largest_residue() ? value : value % modulus_;
  }

  [[nodiscard]] std::uint64_t sub(std::uint64_t a, std::uint64_t b) const {
    return a - b + (a < b ? modulus_ : 0);
  }
  [[nodiscard]] std::uint64_t neg(std::uint64_t a) const { return sub(0, a); }
  [[nodiscard]] std::uint64_t add(std::uint64_t a, std::uint64_t b) const {
    return a + b - (a > largest_residue() - b ? modulus_ : 0);
  }
  [[nodiscard]] std::uint64_t mul(std::uint64_t a, std::uint64_t b) const;
  [[nodiscard]] std::optional<std::uint64_t> try_inverse(std::uint64_t value) const;

 private:
  std::uint64_t modulus_;
  /// The modulus times 2^shift has its top bit set, and 2^64 + reciprocal is (2^128 - 1) over that.
  int shift_ = 0;
  std::uint64_t reciprocal_ = 0;
};

}  // namespace seminum
