#include "base/tuning.hpp"
#include "primes/ecm/ecm.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::primes {
namespace {

/// The units modulo n, each u held as u + 1/u. Every z stays 1.
class UnitGroup final : public CurveGroup {
 public:
  explicit UnitGroup(const Montgomery& ring) : CurveGroup(ring), two_(ring.enter(2)) {}

  void add(Point& sum, const Point& a, const Point& b, const Point& difference) override {
    ring().multiply(sum.x, a.x, b.x);
    ring().subtract(sum.x, sum.x, difference.x);
  }

  void twice(Point& point) override {
    ring().square(point.x, point.x);
    ring().subtract(point.x, point.x, two_);
  }

 private:
  Montgomery::Residue two_;
};

/// Raises `power` to the multiplier, with a gcd after each piece, and stops at the first that is not 1.
Integer p_minus_1_stage_one(const Montgomery& ring, Montgomery::Residue& power, std::uint32_t bound,
                            std::size_t piece_bits, Effort& effort) {
  const Integer& n = ring.modulus();
  power = ring.enter(3);
  StageOneMultiplier multiplier(bound);
  while (true) {
    const Integer piece = multiplier.next(piece_bits);
    if (piece == 1) return 1;
    power = ring.pow(power, piece);
    Integer divisor = gcd(ring.leave(power) - 1, n);
    if (divisor != 1) return divisor;
    effort.spend(static_cast<double>(piece.bit_length() + 50) * product_work(n));
  }
}

}  // namespace

Integer pollard_p_minus_1(const Montgomery& ring, std::uint32_t bound, Effort& effort) {
  Point point{{}, ring.enter(1)};
  Integer divisor = p_minus_1_stage_one(ring, point.x, bound, 512, effort);
  // Every prime turned up in the same piece, so go again one prime at a time.
  if (divisor == ring.modulus()) return p_minus_1_stage_one(ring, point.x, bound, 1, effort);
  if (divisor != 1) return divisor;
  ring.add(point.x, point.x, ring.enter(mod_inverse(ring.leave(point.x), ring.modulus())));
  UnitGroup group(ring);
  return StageTwo(bound, tuning::p_minus_1_stage_two_ratio * bound).run(group, point, effort);
}

}  // namespace seminum::primes
