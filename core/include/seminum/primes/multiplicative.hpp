#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

/// Functions that are found from the prime factors of n, and so fail as `factor` does.
namespace seminum {

/// For n >= 1: 0 if a square above 1 divides n, and otherwise -1 to the number of its prime factors.
int moebius(const Integer& n);

/// For n >= 1: the least e >= 1 with a^e = 1 (mod n) for every a coprime to n.
Integer carmichael(const Integer& n);

/// The sum of the k-th powers of the divisors, for n >= 1 and k >= 0.
Integer divisor_sum(const Integer& n, const Integer& k = 1);

struct TwoSquares {
  Integer a;
  Integer b;

  friend bool operator==(const TwoSquares&, const TwoSquares&) = default;
};

/// Every a^2 + b^2 = n with 0 <= a <= b, ascending.
std::vector<TwoSquares> sum_of_two_squares(const Integer& n);

}  // namespace seminum
