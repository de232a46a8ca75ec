#include "primes/ecm/curve_group.hpp"

#include <cmath>
#include <utility>

#include "base/buffer.hpp"
#include "base/tuning.hpp"
#include "primes/ecm/lucas_chain.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::primes {

CurveGroup::CurveGroup(const Montgomery& ring, int products)
    : ring_(ring), addition_work_(products * product_work(ring.modulus())) {}

CurveGroup::~CurveGroup() = default;

void CurveGroup::multiply_by_prime(Point& point, std::uint32_t prime, Effort& effort) {
  if (prime == 2) return twice(point);
  for (Point& spare : spare_) spare = point;
  Point* a = spare_;
  Point* b = a + 1;
  Point* difference = a + 2;
  Point* sum = a + 3;
  twice(*a);
  LucasChain chain = LucasChain::for_prime(prime, addition_work_ > tuning::chain_search_work ? 4 : 1);
  for (; chain.d != chain.e; effort.spend(addition_work_)) {
    if (chain.order()) std::swap(a, b);
    const LucasChain::Rule rule = chain.step();
    if (rule == LucasChain::Rule::subtract) {
      add(*sum, *a, *b, *difference);
      sum = std::exchange(difference, std::exchange(b, sum));
      continue;
    }
    Point* const doubled = rule == LucasChain::Rule::halve_e ? b : a;
    if (rule == LucasChain::Rule::halve_difference) {
      add(*b, *b, *a, *difference);
    } else {
      add(*difference, *difference, *doubled, doubled == a ? *b : *a);
    }
    twice(*doubled);
  }
  add(point, *a, *b, *difference);
  effort.spend(3 * addition_work_);
}

Integer CurveGroup::stage_one(Point& point, std::uint32_t bound, std::size_t batch, Effort& effort) {
  PrimeStream primes(bound);
  for (std::size_t count = 1; const std::uint32_t prime = primes.next(); ++count) {
    for (std::uint32_t left = bound; left >= prime; left /= prime) multiply_by_prime(point, prime, effort);
    if (count % batch != 0) continue;
    Integer divisor = reveal(point);
    if (divisor != 1) return divisor;
  }
  return reveal(point);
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
  for (std::uint32_t left = stride_, prime = 2; left > 1; ++prime) {
    for (; left % prime == 0; left /= prime) group.multiply_by_prime(giants[0], prime, effort);
  }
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
