#include "primes/ecm/curve_group.hpp"

#include <cmath>

#include "base/buffer.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::primes {

void CurveGroup::ladder(Point& point, const Integer& factor, Effort& effort) {
  const double work = 10 * product_work(ring_.modulus());
  const Point difference{point.x, {}};
  Point next = point;
  twice(next);
  for (std::size_t bit = factor.bit_length() - 1; bit-- > 0;) {
    const bool is_set = factor.bit(bit);
    add(is_set ? point : next, point, next, difference);
    twice(is_set ? next : point);
    effort.spend(work);
  }
}

Integer CurveGroup::normalize(std::span<Point> points) const {
  // Each x takes the product of the z before it, and then the inverse of the product up to its own.
  const Montgomery::Residue one = ring_.enter(1);
  Montgomery::Residue running = one;
  for (Point& point : points) {
    ring_.multiply(point.x, point.x, running);
    ring_.multiply(running, running, point.z);
  }
  const Bezout bezout = xgcd(ring_.leave(running), ring_.modulus());
  if (bezout.g != 1) return bezout.g;
  running = ring_.enter(bezout.x);
  for (std::size_t index = points.size(); index-- > 0;) {
    Point& point = points[index];
    ring_.multiply(point.x, point.x, running);
    ring_.multiply(running, running, point.z);
    point.z = one;
  }
  return 1;
}

StageTwo::StageTwo(std::uint32_t low, std::uint32_t high)
    : stride_(210 * (1 + static_cast<std::uint32_t>(std::sqrt(high)) / 140)),
      baby_steps_(stride_ / 4),
      giant_steps_(high / stride_ + 1),
      is_wanted_(zeros<std::uint8_t>(std::size_t{baby_steps_} * giant_steps_)) {
  PrimeStream primes(high);
  while (const std::uint32_t prime = primes.next()) {
    const std::uint32_t giant = (prime + stride_ / 2) / stride_;
    if (prime <= low || giant == 0) continue;
    const std::uint32_t distance =
        prime > giant * stride_ ? prime - giant * stride_ : giant * stride_ - prime;
    is_wanted_[(giant - 1) * baby_steps_ + distance / 2] = 1;
  }
}

Integer StageTwo::run(CurveGroup& group, const Point& point, Effort& effort) const {
  const Montgomery& ring = group.ring();
  const double work = product_work(ring.modulus());
  std::vector<Point> points(baby_steps_ + giant_steps_, point);
  Point* babies = points.data();
  Point* giants = babies + baby_steps_;
  const auto continue_progression = [&](Point* terms, std::size_t count, const Point& step) {
    for (std::size_t index = 2; index < count; ++index) {
      group.add(terms[index], terms[index - 1], step, terms[index - 2]);
      effort.spend(10 * work);
    }
  };
  Point doubled = point;
  group.twice(doubled);
  group.add(babies[1], doubled, point, point);
  continue_progression(babies, baby_steps_, doubled);
  group.ladder(giants[0], stride_, effort);
  giants[1] = giants[0];
  group.twice(giants[1]);
  continue_progression(giants, giant_steps_, giants[0]);
  Integer shared = group.normalize(points);
  if (shared != 1) return shared;

  // Two multiples of the point have the same x when their sum or difference is the identity.
  Montgomery::Residue product = ring.enter(1);
  const std::uint8_t* is_wanted = is_wanted_.data();
  for (std::size_t giant = 0; giant < giant_steps_; ++giant) {
    for (std::size_t baby = 0; baby < baby_steps_; ++baby) {
      if (*is_wanted++ == 0) continue;
      ring.subtract(doubled.x, giants[giant].x, babies[baby].x);
      ring.multiply(product, product, doubled.x);
    }
    effort.spend(work * baby_steps_ / 4);
  }
  return gcd(ring.leave(product), ring.modulus());
}

}  // namespace seminum::primes
