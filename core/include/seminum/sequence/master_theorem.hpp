#pragma once

#include "seminum/rational/rational.hpp"

namespace seminum {

/// The part of the recursion tree that does most of the work.
enum class Dominant { leaves, balanced, root };

/// T(n) grows as n^exponent, times log n if `log_factor` is set.
struct RecurrenceCost {
  Dominant dominant;
  double exponent;
  bool log_factor;
};

/// Solves T(n) = a T(n / b) + c n^k for a >= 1, b > 1 and k >= 0. a is compared with b^k exactly.
RecurrenceCost master_theorem(const Rational& a, const Rational& b, const Rational& k);

}  // namespace seminum
