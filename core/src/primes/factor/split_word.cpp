#include <cmath>
#include <cstdlib>

#include "base/heartbeat.hpp"
#include "primes/factor/methods.hpp"
#include "primes/factor/word_curve.hpp"
#include "seminum/base/wide_modulus.hpp"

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
    const std::uint64_t m_squared = curve.m * curve.m;
    const std::uint64_t n_squared = curve.n * curve.n;
    const std::uint64_t twice_legs = 4 * (m_squared - n_squared) * curve.m * curve.n;
    const std::optional<std::uint64_t> inverse =
        ring.try_inverse(ring.reduce(twice_legs * curve.denominator));
    if (!inverse) continue;
    const std::uint64_t hypotenuse = m_squared + n_squared;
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

}  // namespace seminum::primes
