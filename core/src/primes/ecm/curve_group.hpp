#pragma once

#include "base/buffer.hpp"
#include "modular/montgomery/montgomery.hpp"
#include "primes/effort.hpp"

namespace seminum::primes {

/// An element of a group modulo n, up to its inverse, as the fraction x / z.
struct Point {
  Montgomery::Residue x;
  Montgomery::Residue z;
};

/// A group modulo n with differential addition: a sum is formed from the two terms and their difference.
/// Modulo a prime factor of n, a point becomes the identity once it has been multiplied by the order of the
/// group.
class CurveGroup {
 public:
  /// An addition takes so many products.
  CurveGroup(const Montgomery& ring, int products);
  CurveGroup(const CurveGroup&) = delete;
  CurveGroup& operator=(const CurveGroup&) = delete;

  [[nodiscard]] const Montgomery& ring() const { return ring_; }

  /// The result may be a term, but not the difference.
  virtual void add(Point& sum, const Point& a, const Point& b, const Point& difference) = 0;
  virtual void twice(Point& point) = 0;
  /// The divisor of n modulo which the point is the identity. If that is 1, the point's z is 1 afterwards.
  virtual Integer reveal(Point& point) = 0;

  void multiply_by_prime(Point& point, std::uint32_t prime, Effort& effort);
  /// Stage one multiplies by lcm(1, ..., bound). It looks after each batch of primes, and stops at the first
  /// divisor of n that is not 1.
  Integer stage_one(Point& point, std::uint32_t bound, std::size_t batch, Effort& effort);
  /// Montgomery's batch inversion: divides each x by its z with one inversion, and gives 1; or else the
  /// factor that the z share with n.
  Integer normalize(std::span<Point> points) const;

 protected:
  ~CurveGroup();

 private:
  const Montgomery& ring_;
  double addition_work_;
  Point spare_[4];
};

/// Stage two, the baby-step giant-step continuation, which tries one more prime from (low, high] with one
/// product for each.
class StageTwo {
 public:
  /// low is at least 105.
  StageTwo(std::uint32_t low, std::uint32_t high);

  /// From a point whose z is 1. Gives a divisor of n, which may be 1 or n.
  Integer run(CurveGroup& group, const Point& point, Effort& effort) const;

 private:
  std::uint32_t stride_;
  std::uint32_t baby_steps_;
  std::uint32_t giant_steps_;
  /// At (g - 1) baby_steps + b: whether g stride + (2b + 1) or g stride - (2b + 1) is one of the primes.
  Buffer<std::uint8_t> is_wanted_;
};

}  // namespace seminum::primes
