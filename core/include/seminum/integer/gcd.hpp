#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// a x + b y = g, where g is never negative and the cofactors are those of Euclid's algorithm on |a| and |b|.
struct Bezout {
  Integer g;
  Integer x;
  Integer y;
};

Integer gcd(const Integer& a, const Integer& b);
Integer gcd(std::span<const Integer> values);
Integer lcm(const Integer& a, const Integer& b);
Integer lcm(std::span<const Integer> values);
Bezout xgcd(const Integer& a, const Integer& b);

}  // namespace seminum
