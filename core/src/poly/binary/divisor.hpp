#pragma once

#include "poly/binary/bits.hpp"

namespace seminum::poly::binary {

/// Barrett division by one polynomial that is not zero, which must outlive this.
class Divisor {
 public:
  /// Quotients may be of any length; they are found `block` terms at a time, or one by one if that is small.
  Divisor(const Bits& g, std::size_t block);
  /// For remainders of products of remainders.
  explicit Divisor(const Bits& g) : Divisor(g, term_count(g)) {}

  /// Leaves the remainder in f, and the quotient, if it is wanted, in a polynomial that was zero.
  void reduce(Bits& f, Bits* quotient = nullptr) const;
  /// Replaces f by the remainder of f g.
  void multiply_by(Bits& f, const Bits& g) const;

 private:
  const Bits* divisor_;
  std::size_t block_;
  /// The quotient of x^(degree + block - 1) by the divisor; or nothing, where long division is faster.
  Bits reciprocal_;
};

/// Returns the quotient, and leaves the remainder in f.
Bits divide(Bits& f, const Bits& g);

}  // namespace seminum::poly::binary
