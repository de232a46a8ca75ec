#include "primes/ecpp/jacobian_curve.hpp"

#include "modular/sliding_window.hpp"
#include "primes/effort.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::ecpp {

JacobianCurve::JacobianCurve(const Integer& n, const Integer& a, Watch& watch)
    : ring_(n), a_(ring_.enter(a)), watch_(&watch) {
  scratch_.fill(a_);
}

void JacobianCurve::twice(Point& point) {
  auto& [x, y, z, az4] = point;
  auto& [slope, s, u, spare] = scratch_;
  // slope = 3 X^2 + a Z^4, s = 4 X Y^2, u = 8 Y^4.
  ring_.square(spare, x);
  ring_.add(slope, spare, az4);
  ring_.add(spare, spare, spare);
  ring_.add(slope, slope, spare);
  ring_.add(spare, y, y);
  ring_.multiply(z, z, spare);
  ring_.multiply(u, spare, y);
  ring_.add(spare, u, u);
  ring_.multiply(s, x, spare);
  ring_.multiply(u, u, spare);
  ring_.square(x, slope);
  ring_.subtract(x, x, s);
  ring_.subtract(x, x, s);
  ring_.subtract(s, s, x);
  ring_.multiply(y, slope, s);
  ring_.subtract(y, y, u);
  ring_.multiply(az4, az4, u);
  ring_.add(az4, az4, az4);
}

void JacobianCurve::add(Point& point, const Point& other) {
  auto& [x, y, z, az4] = point;
  auto& [run, rise, square, cube] = scratch_;
  // Both points go over one denominator, and run and rise are the differences of their coordinates.
  ring_.square(square, other[2]);
  ring_.multiply(cube, square, other[2]);
  ring_.multiply(x, x, square);
  ring_.multiply(y, y, cube);
  ring_.square(square, z);
  ring_.multiply(cube, square, z);
  ring_.multiply(run, other[0], square);
  ring_.multiply(rise, other[1], cube);
  ring_.subtract(run, run, x);
  ring_.subtract(rise, rise, y);
  ring_.multiply(z, z, other[2]);
  ring_.multiply(z, z, run);

  ring_.square(square, run);
  ring_.multiply(cube, square, run);
  ring_.multiply(square, square, x);
  ring_.square(x, rise);
  ring_.subtract(x, x, cube);
  ring_.subtract(x, x, square);
  ring_.subtract(x, x, square);
  ring_.subtract(square, square, x);
  ring_.multiply(square, square, rise);
  ring_.multiply(y, y, cube);
  ring_.subtract(y, square, y);

  ring_.square(az4, z);
  ring_.square(az4, az4);
  ring_.multiply(az4, az4, a_);
}

std::optional<AffinePoint> JacobianCurve::multiple(const AffinePoint& point, const Integer& count) {
  const Integer& n = ring_.modulus();
  const double work = 10 * primes::product_work(n);
  const Point base{ring_.enter(point.x), ring_.enter(point.y), ring_.enter(1), a_};
  const Point result = sliding_window_power(base, count, [&](Point& target, const Point& term) {
    watch_->spend(work);
    if (&target == &term) return twice(target);
    add(target, term);
  });
  const std::optional<Integer> inverse = try_mod_inverse(ring_.leave(result[2]), n);
  if (!inverse) return std::nullopt;
  const Integer square = *inverse * *inverse;
  return AffinePoint{ring_.leave(result[0]) * square % n, ring_.leave(result[1]) * square * *inverse % n};
}

}  // namespace seminum::ecpp
