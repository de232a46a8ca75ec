#pragma once

#include <array>
#include <optional>

#include "seminum/sequence/master_theorem.hpp"

namespace seminum {

/// A rate of growth: coefficient * base^n * (n!)^e0 * n^e1 * (log n)^e2 * (lg n)^e3 * (log log n)^e4, where
/// log is natural and lg is to the base 2. The coefficient and the base are positive.
struct Growth {
  enum Factor : std::size_t { factorial, n, log, lg, log_log, factor_count };

  Rational coefficient = 1;
  Rational base = 1;
  std::array<Rational, factor_count> exponents;
};

Growth operator*(Growth f, const Growth& g);
/// An exponent that is no integer needs a coefficient and a base of 1.
Growth raise_growth(Growth f, const Rational& exponent);

/// The natural logarithm of f(n), in floating point, where u = log log n. n! is taken by Stirling's series.
double log_of_growth(const Growth& f, double u);

/// A number that may be too large for a double: `top` with exp applied `height` times.
struct Tower {
  int height = 0;
  double top = 0;
};

struct GrowthComparison {
  /// -1, 0 or 1, as f / g tends to zero, to a positive constant or to infinity. It is exact.
  int order = 0;
  /// The last n from 2 (from 3, beside log log n) at which f and g change places, found in floating point.
  std::optional<Tower> crossing;
};

GrowthComparison compare_growth(const Growth& f, const Growth& g);

/// T(n) grows as n^exponent (log n)^log_power, times log log n if `log_log_factor` is set.
struct ExtendedRecurrenceCost {
  Dominant dominant;
  double exponent;
  double log_power;
  bool log_log_factor;
};

/// Solves T(n) = a T(n / b) + c n^k (log n)^p for a >= 1, b > 1, k >= 0 and any p.
ExtendedRecurrenceCost extended_master_theorem(const Rational& a, const Rational& b, const Rational& k,
                                               const Rational& p);

}  // namespace seminum
