#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// A sum of fewer than 2^32 products of residues, which is reduced once. For a modulus of a few limbs it
/// allocates nothing.
class ProductSum {
 public:
  /// The modulus must outlive this.
  explicit ProductSum(const Integer& modulus);

  void add_product(const Integer& a, const Integer& b);
  /// Replaces the target with the sum's residue, or subtracts that from it. The sum is then zero.
  void move_to(Integer& target, bool subtract);

 private:
  static constexpr std::size_t most_limbs = 32;

  const Integer& modulus_;
  /// The modulus's limbs; or 0 if it is too short for long division or too long for the arrays.
  std::size_t size_;
  unsigned shift_;
  Limb divisor_[most_limbs];
  Limb sum_[2 * most_limbs + 2];
  Integer long_sum_;
};

}  // namespace seminum
