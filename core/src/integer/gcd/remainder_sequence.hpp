#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// Two consecutive remainders of Euclid's algorithm, each with its cofactor:
/// remainder = cofactor * a (mod m).
struct RemainderPair {
  Integer remainder;
  Integer next_remainder;
  Integer cofactor;
  Integer next_cofactor;
};

/// Runs Euclid's algorithm on m > a >= 0 up to the first remainder below 2^bits, which is `next_remainder`,
/// in quasi-linear time. With 0 bits, `remainder` is the gcd.
RemainderPair remainders_until(const Integer& m, const Integer& a, std::size_t bits);

}  // namespace seminum
