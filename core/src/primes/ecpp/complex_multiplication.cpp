#include "primes/ecpp/complex_multiplication.hpp"

#include <algorithm>

#include "base/random.hpp"
#include "primes/ecpp/class_polynomial.hpp"
#include "primes/ecpp/goldwasser_kilian.hpp"
#include "primes/ecpp/one_root.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::ecpp {
namespace {

/// About one in six succeeds at worst, so this only ends the search modulo a composite.
constexpr int most_points = 1000;

}  // namespace

std::optional<CertificateCurve> curve_of_order(const CurveOrder& wanted, SquareRoots& roots, Watch& watch,
                                               Observer<Construction> observer) {
  const Integer& prime = roots.prime();
  const std::int32_t discriminant = wanted.discriminant.value;
  const std::vector<Integer> polynomial = genus_class_polynomial(wanted.discriminant, roots, watch);
  const Integer j = one_root(polynomial, roots, watch);
  // y^2 = x^3 + 3k x + 2k has the invariant j. For j = 0 or 1728, one coefficient is 0 and the other is free.
  const int twists = discriminant == -3 ? 6 : (discriminant == -4 ? 4 : 2);
  Integer k = twists == 2 ? j * mod_inverse(1728 - j, prime) : 0;
  std::vector<Integer> wrong_twists;
  Random random;
  for (int count = 0; count < most_points; ++count) {
    if (twists != 2) k = random.below(1 << 16);
    const Integer a = k * (twists == 6 ? 0 : 3);
    const Integer b = k * (twists == 4 ? 0 : 2);
    // The twist by s = x^3 + a x + b has the point (s x, s^2), which takes no square root.
    const Integer x = random.below(1 << 16);
    const Integer s = ((x * x + a) * x + b) % prime;
    const Integer y = s * s % prime;
    CertificateCurve curve{prime, a * y % prime, b * y * s % prime, s * x % prime,
                           y,     wanted.order,  wanted.factor};
    // Curves with the same power are isomorphic, and it costs a tenth of a check.
    const Integer& parameter = twists == 2 ? s : (twists == 4 ? curve.a : curve.b);
    const Integer twist = mod_pow(parameter, prime / twists, prime);
    if (std::find(wrong_twists.begin(), wrong_twists.end(), twist) != wrong_twists.end()) continue;
    const CurveVerdict verdict = check_curve(curve, watch);
    if (verdict == CurveVerdict::wrong_order) wrong_twists.push_back(twist);
    if (verdict != CurveVerdict::proves) continue;
    observer({curve, wanted.discriminant, polynomial, j});
    return curve;
  }
  return std::nullopt;
}

}  // namespace seminum::ecpp
