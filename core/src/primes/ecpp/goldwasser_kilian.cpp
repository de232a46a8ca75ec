// Let Q be a point modulo n that is finite modulo every prime r of n, with q Q = O for a prime q. Then Q has
// order q modulo r, so q <= (sqrt(r) + 1)^2 by Hasse's theorem. If q > (n^(1/4) + 1)^2, no r is at most
// sqrt(n).
#include "primes/ecpp/goldwasser_kilian.hpp"

#include "primes/ecpp/jacobian_curve.hpp"
#include "primes/primality/probable_prime.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::ecpp {
namespace {

bool is_well_formed(const CertificateCurve& curve) {
  const auto& [n, a, b, x, y, order, factor] = curve;
  if (n < 5 || gcd(n, 6) != 1 || order < 1 || order > n << 2 || factor > order) return false;
  for (const Integer* residue : {&a, &b, &x, &y})
    if (residue->is_negative() || *residue >= n) return false;
  const Integer trace = n + 1 - order;
  return trace * trace <= n << 2 && is_large_factor(factor, n) && (order % factor).is_zero() &&
         gcd(a * a * a * 4 + b * b * 27, n) == 1 && (((x * x + a) * x + b - y * y) % n).is_zero();
}

}  // namespace

bool is_large_factor(const Integer& factor, const Integer& n) {
  if (factor < 2) return false;
  // With q for the factor: n < (sqrt(q) - 1)^4 = q^2 + 6q + 1 - 4 (q + 1) sqrt(q).
  const Integer excess = factor * (factor + 6) + 1 - n;
  const Integer next = factor + 1;
  return excess > 0 && excess * excess > (next * next * factor) << 4;
}

double curve_check_work(const Integer& n) {
  return 12 * primes::power_work(n);
}

CurveVerdict check_curve(const CertificateCurve& curve, Watch& watch) {
  if (!is_well_formed(curve)) return CurveVerdict::malformed;
  JacobianCurve group(curve.prime, curve.a, watch);
  const std::optional<AffinePoint> point = group.multiple({curve.x, curve.y}, curve.order / curve.factor);
  if (!point) return CurveVerdict::small_point;
  // (q - 1) Q = -Q says the same as q Q = O, and can be computed with finite points alone.
  const std::optional<AffinePoint> last = group.multiple(*point, curve.factor - 1);
  const bool is_opposite = last && last->x == point->x && ((last->y + point->y) % curve.prime).is_zero();
  return is_opposite ? CurveVerdict::proves : CurveVerdict::wrong_order;
}

}  // namespace seminum::ecpp
