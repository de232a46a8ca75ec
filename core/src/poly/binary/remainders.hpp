#pragma once

#include <array>

#include "poly/binary/bits.hpp"

namespace seminum::poly::binary {

/// Euclid's algorithm on f and g: two consecutive remainders, then, as far as they are kept, their two
/// cofactors of g and their two of f.
class Remainders {
 public:
  static constexpr std::size_t of_g = 2;
  static constexpr std::size_t of_f = 4;

  /// Keeps the cofactors of neither, of g, or of both, for a `cofactors` of 0, 1 or 2.
  Remainders(Bits f, Bits g, std::size_t cofactors);

  /// Goes on until the second remainder is zero, and so the first is the gcd.
  void finish();
  /// The half-gcd: goes on until the second remainder, which is the shorter, has less than half the degree
  /// that the first has now.
  void halve();

  std::array<Bits, 6> terms;

 private:
  void step();
  void halve_upper_terms(std::size_t shift);

  std::size_t kept_;
};

Bits common_divisor(const Bits& f, const Bits& g);

}  // namespace seminum::poly::binary
