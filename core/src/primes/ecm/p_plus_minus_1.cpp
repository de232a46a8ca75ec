#include "base/tuning.hpp"
#include "primes/ecm/ecm.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::primes {
namespace {

/// The powers of a root u of u^2 - x u + 1, each held as u^k + 1/u^k, which is a Lucas sequence. Modulo p,
/// the order of u divides p - 1 if x^2 - 4 is a square, and p + 1 if not. Every z stays 1.
class LucasGroup final : public CurveGroup {
 public:
  explicit LucasGroup(const Montgomery& ring) : CurveGroup(ring, 1), two_(ring.enter(2)) {}

  void add(Point& sum, const Point& a, const Point& b, const Point& difference) override {
    ring().multiply(sum.x, a.x, b.x);
    ring().subtract(sum.x, sum.x, difference.x);
  }

  void twice(Point& point) override {
    ring().square(point.x, point.x);
    ring().subtract(point.x, point.x, two_);
  }

  Integer reveal(Point& point) override { return gcd(ring().leave(point.x) - 2, ring().modulus()); }

 private:
  Montgomery::Residue two_;
};

/// Primes such as k 2^m + 1 and m! - 1 need higher powers of the smallest primes than stage one takes.
Integer take_high_powers(LucasGroup& group, Point& point, Effort& effort) {
  for (const std::uint32_t prime : small_primes().first(16)) {
    for (std::uint32_t count = 512 / prime; count > 0; --count) group.multiply_by_prime(point, prime, effort);
  }
  return group.reveal(point);
}

Integer search_lucas_group(const Montgomery& ring, int numerator, int denominator, std::uint32_t bound,
                           Effort& effort) {
  LucasGroup group(ring);
  // When every prime of n turns up in the same batch, it goes again one prime at a time.
  for (std::size_t batch = 256;; batch = 1) {
    Point point{ring.enter(numerator), ring.enter(denominator)};
    Integer divisor = group.normalize({&point, 1});
    if (divisor == 1) divisor = group.stage_one(point, bound, batch, effort);
    if (divisor == 1 && bound > tuning::high_powers_bound) divisor = take_high_powers(group, point, effort);
    if (divisor == 1)
      return StageTwo(bound, tuning::p_minus_1_stage_two_ratio * bound).run(group, point, effort);
    if (divisor != ring.modulus() || batch == 1) return divisor;
  }
}

}  // namespace

Integer pollard_p_minus_1(const Montgomery& ring, std::uint32_t bound, Effort& effort) {
  // 3 + 1/3.
  return search_lucas_group(ring, 10, 3, bound, effort);
}

Integer williams_p_plus_1(const Montgomery& ring, std::size_t seed, std::uint32_t bound, Effort& effort) {
  // x^2 - 4 is a square times -3, -1, 5 and 2. So the first serves every p with 3 | p + 1, the second every
  // p with 4 | p + 1, and each of the others half of the rest.
  static constexpr std::uint8_t fractions[p_plus_1_seeds][2] = {{2, 7}, {6, 5}, {3, 1}, {6, 1}};
  return search_lucas_group(ring, fractions[seed][0], fractions[seed][1], bound, effort);
}

}  // namespace seminum::primes
