#pragma once

#include "base/watch.hpp"
#include "seminum/primes/certificate.hpp"

namespace seminum::ecpp {

/// Whether factor > (n^(1/4) + 1)^2, exactly, for a positive n.
bool is_large_factor(const Integer& factor, const Integer& n);

/// The work of check_curve modulo n.
double curve_check_work(const Integer& n);

enum class CurveVerdict {
  /// `prime` is prime if `factor` is.
  proves,
  /// A number is out of range, the curve is singular, or the point is not on it.
  malformed,
  /// (order / factor) P is not finite modulo every divisor of `prime`.
  small_point,
  /// order P is not the point at infinity.
  wrong_order
};

/// The conditions of the theorem of Goldwasser and Kilian. It assumes nothing of the numbers, and takes a
/// time that the length of `prime` bounds.
CurveVerdict check_curve(const CertificateCurve& curve, Watch& watch);

}  // namespace seminum::ecpp
