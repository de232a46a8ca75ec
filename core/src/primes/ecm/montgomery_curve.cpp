#include "primes/ecm/ecm.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::primes {
namespace {

/// The Montgomery curve B y^2 = x^3 + A x^2 + x, given by (A + 2) / 4.
class MontgomeryCurve final : public CurveGroup {
 public:
  MontgomeryCurve(const Montgomery& ring, const Montgomery::Residue& constant)
      : CurveGroup(ring, 6), constant_(constant), first_(constant), second_(constant), third_(constant) {}

  void add(Point& sum, const Point& a, const Point& b, const Point& difference) override {
    const Montgomery& field = ring();
    field.subtract(first_, a.x, a.z);
    field.add(third_, b.x, b.z);
    field.multiply(first_, first_, third_);
    field.add(second_, a.x, a.z);
    field.subtract(third_, b.x, b.z);
    field.multiply(second_, second_, third_);
    field.add(sum.x, first_, second_);
    field.subtract(sum.z, first_, second_);
    field.square(sum.x, sum.x);
    field.square(sum.z, sum.z);
    field.multiply(sum.z, sum.z, difference.x);
    field.multiply(sum.x, sum.x, difference.z);
  }

  void twice(Point& point) override {
    const Montgomery& field = ring();
    field.add(first_, point.x, point.z);
    field.subtract(second_, point.x, point.z);
    field.square(first_, first_);
    field.square(second_, second_);
    field.multiply(point.x, first_, second_);
    // This difference is 4 x z.
    field.subtract(first_, first_, second_);
    field.multiply(point.z, first_, constant_);
    field.add(point.z, point.z, second_);
    field.multiply(point.z, point.z, first_);
  }

  Integer reveal(Point& point) override { return normalize({&point, 1}); }

 private:
  const Montgomery::Residue& constant_;
  Montgomery::Residue first_;
  Montgomery::Residue second_;
  Montgomery::Residue third_;
};

}  // namespace

Integer ecm_curve(const Montgomery& ring, std::size_t seed, std::uint32_t bound, const StageTwo& stage_two,
                  Effort& effort) {
  // Suyama's parametrization, whose group orders are all multiples of 12. The second fraction is the curve's
  // constant.
  const auto sigma = static_cast<std::int64_t>(seed) + 5;
  const std::int64_t u = sigma * sigma - 5;
  const std::int64_t v = 4 * sigma;
  Point fractions[] = {{ring.enter(pow(u, 3)), ring.enter(pow(v, 3))},
                       {ring.enter(pow(v - u, 3) * (3 * u + v)), ring.enter(pow(u, 3) * (16 * v))}};
  Point& point = fractions[0];
  MontgomeryCurve curve(ring, fractions[1].x);
  Integer divisor = curve.normalize(fractions);
  if (divisor == 1) divisor = curve.stage_one(point, bound, 128, effort);
  return divisor == 1 ? stage_two.run(curve, point, effort) : divisor;
}

}  // namespace seminum::primes
