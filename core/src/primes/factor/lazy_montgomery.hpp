#pragma once

#include "base/simd.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum::primes {

/// Residues modulo an odd n of up to 110 bits, in three or four signed digits of 29 bits, each times the
/// radix R of that many digits. Sums are neither carried nor reduced, so a factor may be a sum of at most
/// four products, of which at most three have one sign. As n <= R / 64, products then stay between -2n and
/// 2n.
class LazyMontgomery {
 public:
  using Residue = simd::I32x4;
  static constexpr unsigned digit_bits = 29;
  static constexpr std::size_t most_bits = 4 * digit_bits - 6;

  explicit LazyMontgomery(const Integer& modulus);

  /// `modulus` is this ring's own.
  [[nodiscard]] Residue enter(const Integer& value, const Integer& modulus) const;
  [[nodiscard]] Residue one() const { return one_; }
  [[nodiscard]] static Residue add(Residue a, Residue b) { return a + b; }
  [[nodiscard]] static Residue subtract(Residue a, Residue b) { return a - b; }
  [[nodiscard]] Residue multiply(Residue a, Residue b) const;
  [[nodiscard]] Residue square(Residue a) const { return multiply(a, a); }

 private:
  Residue modulus_;
  Residue one_{};
  std::uint32_t negated_inverse_;
  unsigned digits_;
};

/// The gcd of a residue and its modulus.
Integer shared_factor(LazyMontgomery::Residue residue, const Integer& modulus);

}  // namespace seminum::primes
