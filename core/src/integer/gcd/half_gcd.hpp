#pragma once

#include "seminum/integer/integer.hpp"

/// The half-gcd. A reduction subtracts multiples of a from b and of b from a while both stay at or above
/// a floor, as in Möller's form of Schönhage's algorithm. Every such state lies on Euclid's path, so steps
/// found from leading bits never have to be undone.
namespace seminum {

/// A row of the non-negative matrix M of determinant 1 with (first a, first b) = M (a, b).
struct CofactorRow {
  Integer of_a;
  Integer of_b;
};

/// Is told every subtraction of a reduction, in order. One of Euclid's quotients may come in several parts.
class SubtractionFollower {
 public:
  /// How often b is taken from a, then a from b, and so on in turn. A count may be zero.
  virtual void follow_words(std::span<const std::uint32_t> counts) = 0;
  virtual void follow(bool from_a, const Integer& count) = 0;

 protected:
  ~SubtractionFollower() = default;
};

/// Reduces a, b >= 2^floor_bits until they differ by less than that, updating up to two rows.
void half_gcd(Integer& a, Integer& b, std::size_t floor_bits, std::span<CofactorRow> rows,
              SubtractionFollower* follower = nullptr);

/// Lehmer's algorithm: reduces by about 31 bits a pass, for as long as the leading words settle a step.
void lehmer_step(Integer& a, Integer& b, std::size_t floor_bits, std::span<CofactorRow> rows,
                 SubtractionFollower* follower);

}  // namespace seminum
