#include <cmath>
#include <cstdlib>

#include "base/heartbeat.hpp"
#include "base/tuning.hpp"
#include "primes/factor/methods.hpp"
#include "primes/factor/word_curve.hpp"
#include "seminum/base/wide_modulus.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::primes {
namespace {

/// From the Pythagorean triple (a, b, c) = (m^2 - n^2, 2 m n, m^2 + n^2) comes the Montgomery curve with
/// (A + 2) / 4 = (c^2 / 2 a b)^2. Its torsion is Z/2 x Z/8, so 16 divides its order modulo every prime.
struct TorsionCurve {
  std::uint8_t m;
  std::uint8_t n;
  /// The x of a rational point of infinite order.
  std::int16_t numerator;
  std::uint16_t denominator;

  [[nodiscard]] std::int64_t hypotenuse() const { return m * m + n * n; }
  /// 2 a b.
  [[nodiscard]] std::int64_t twice_legs() const { return std::int64_t{4} * (m * m - n * n) * m * n; }
};

/// Those with m <= 34 on which a search found such a point of 15 bits.
constexpr TorsionCurve torsion_curves[] = {
    {4, 1, -10, 3},        {8, 5, -26, 15},        {15, 8, -35, 16},      {24, 17, -56, 41},
    {24, 11, 24, 65},      {5, 2, -81, 80},        {34, 13, 39, 94},      {9, 8, -108, 17},
    {17, 12, 145, 34},     {14, 3, 153, 112},      {13, 6, 19, 234},      {17, 4, -306, 169},
    {5, 4, 5, 338},        {9, 2, -154, 361},      {10, 3, -507, 361},    {23, 22, -575, 99},
    {29, 8, 259, 696},     {15, 4, -507, 836},     {34, 27, -854, 51},    {11, 2, -961, 294},
    {26, 5, -1183, 775},   {21, 16, 1480, 1},      {12, 5, 2535, 578},    {20, 17, -3145, 1587},
    {11, 6, -4675, 4489},  {23, 4, 1369, 5244},    {23, 10, 5415, 6877},  {19, 16, 16, 13965},
    {26, 17, 7569, 14534}, {11, 4, -26026, 20535}, {19, 4, -27889, 8303}, {22, 17, 14297, 29040},
    {11, 8, -30976, 12321}};

constexpr WordCurvePlan word_curve_plans[] = {
    WordCurvePlan(tuning::word_curve_levels[0]), WordCurvePlan(tuning::word_curve_levels[1]),
    WordCurvePlan(tuning::word_curve_levels[2]), WordCurvePlan(tuning::word_curve_levels[3])};

constexpr tuning::WordCurveLevel last_word_level = tuning::word_curve_levels[3];
static_assert(last_word_level.bound <= 190 &&
              last_word_level.giant_steps + last_word_level.stride / 6 <= WordCurvePlan::most_steps);

/// The elliptic curve method. Gives a proper divisor or zero.
std::uint64_t split_word_by_curves(std::uint64_t n) {
  const WideModulus ring(n);
  std::size_t level = 0;
  unsigned overshoots = 0;
  for (const TorsionCurve& curve : torsion_curves) {
    heartbeat(10000);
    const std::uint64_t twice_legs = curve.twice_legs();
    const std::optional<std::uint64_t> inverse =
        ring.try_inverse(ring.reduce(twice_legs * curve.denominator));
    if (!inverse) continue;
    const std::uint64_t hypotenuse = curve.hypotenuse();
    const std::uint64_t root = ring.mul(*inverse, hypotenuse * hypotenuse * curve.denominator);
    const std::uint64_t x = ring.mul(*inverse, twice_legs * std::abs(curve.numerator));
    const std::uint64_t divisor =
        try_word_curve(n, ring.reduce(ring.mul(root, root), 0),
                       ring.reduce(curve.numerator < 0 ? ring.neg(x) : x, 0), word_curve_plans[level]);
    if (divisor == n) {
      if (++overshoots == tuning::word_curve_overshoots) break;
    } else if (divisor != 1) {
      return divisor;
    } else if (overshoots == 0 && n >> 1 >> (tuning::word_curve_levels[level].bits - 1) != 0) {
      // Most numbers have a small prime, so the cheap levels get a curve each.
      ++level;
    }
  }
  return 0;
}

}  // namespace

std::uint64_t split_word(std::uint64_t n) {
  const auto root = static_cast<std::uint64_t>(std::llround(std::sqrt(static_cast<double>(n))));
  if (root * root == n) return root;
  const std::uint64_t divisor = n >> (tuning::word_curve_bits - 1) == 0 ? 0 : split_word_by_curves(n);
  return divisor != 0 ? divisor : pollard_rho_word(n);
}

Integer split_two_words(const Integer& n, Effort& effort) {
  const LazyMontgomery ring(n);
  const std::size_t curves = n.bit_length() < tuning::curves_before_sieve_bits ? std::size(torsion_curves)
                                                                               : tuning::curves_before_sieve;
  std::size_t level = 0;
  unsigned overshoots = 0;
  for (const TorsionCurve& curve : std::span(torsion_curves).first(curves)) {
    effort.spend(1000 * product_work(n));
    // Where there is no inverse this gives some other curve, which does no harm.
    const Integer inverse = xgcd(curve.twice_legs() * curve.denominator, n).x;
    const LazyMontgomery::Residue root =
        ring.enter(inverse * (curve.hypotenuse() * curve.hypotenuse() * curve.denominator), n);
    const LazyMontgomery::Residue x = ring.enter(inverse * (curve.twice_legs() * curve.numerator), n);
    Integer divisor = try_two_word_curve(n, ring, ring.square(root), x, word_curve_plans[level]);
    if (divisor == n) {
      if (++overshoots == tuning::word_curve_overshoots) break;
    } else if (divisor != 1) {
      return divisor;
    } else if (level + 1 < std::size(word_curve_plans)) {
      ++level;
    }
  }
  // Primes that turn up all at once may be too small for the sieve.
  return overshoots == 0 ? 0 : pollard_rho(n, tuning::rho_steps, effort);
}

}  // namespace seminum::primes
