#pragma once

#include <array>
#include <optional>

#include "base/watch.hpp"
#include "modular/montgomery/montgomery.hpp"

namespace seminum::ecpp {

struct AffinePoint {
  Integer x;
  Integer y;
};

/// Multiples of points on y^2 = x^3 + a x + b, modulo an odd n that may be composite.
///
/// The chord and the tangent are applied blindly, in Jacobian coordinates. Each multiplies Z by its
/// denominator, so a prime of n modulo which one of them did not apply divides every later Z. A last Z that
/// is a unit therefore shows that the result is right, and finite, modulo every prime of n.
class JacobianCurve {
 public:
  JacobianCurve(const Integer& n, const Integer& a, Watch& watch);

  /// For count >= 1. None if Z is not a unit, which modulo a prime needs count >= the order of the point.
  std::optional<AffinePoint> multiple(const AffinePoint& point, const Integer& count);

 private:
  using Residue = Montgomery::Residue;
  /// X, Y, Z and a Z^4, for the point (X / Z^2, Y / Z^3).
  using Point = std::array<Residue, 4>;

  void twice(Point& point);
  void add(Point& point, const Point& other);

  Montgomery ring_;
  Residue a_;
  std::array<Residue, 4> scratch_;
  Watch* watch_;
};

}  // namespace seminum::ecpp
