#include <numeric>

#include "base/tuning.hpp"
#include "poly/factor/factor.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"

namespace seminum::poly {
namespace {

/// The largest k for which f is a polynomial in x^k, or 0 for a constant.
std::size_t deflation(const Poly<Integers>& f) {
  std::size_t step = 0;
  for (std::size_t power = 1; power < f.size() && step != 1; ++power) {
    if (f[power]) step = std::gcd(step, power);
  }
  return step;
}

/// f with x^to in place of x^from.
Poly<Integers> respaced(const Poly<Integers>& f, std::size_t from, std::size_t to) {
  Poly<Integers> g((f.size() - 1) / from * to + 1);
  for (std::size_t index = 0; index * from < f.size(); ++index) g[index * to] = f[index * from];
  return g;
}

/// Capelli: for an irreducible g, g(x^prime) splits only if a root of g is such a power in its field. Then so
/// is its norm, which up to sign is the constant term over the leading one.
bool may_split_when_inflated(const Poly<Integers>& g, std::size_t prime) {
  const Rational norm(abs(g[0]), g.back());
  const auto is_power = [&](const Integer& n) { return seminum::pow(iroot(n, prime), prime) == n; };
  return is_power(norm.numerator()) && is_power(norm.denominator());
}

}  // namespace

// A polynomial g(x^k) is factored as g, and then each factor is inflated by one prime of k at a time.
std::vector<Poly<Integers>> factor_by_deflation(const Poly<Integers>& f, const StageObserver& observer,
                                                Watch& watch) {
  std::size_t step = f.size() >= tuning::deflation_terms ? deflation(f) : 1;
  Poly<Integers> deflated = respaced(f, step, 1);
  if (step > 1) report(observer, StageKind::deflated, Integers{}, deflated, step);
  std::vector<Poly<Integers>> factors;
  zassenhaus(std::move(deflated), factors, observer, watch);
  for (std::size_t prime = 2; step > 1; step /= prime) {
    while (step % prime != 0) ++prime;
    std::vector<Poly<Integers>> coarser;
    coarser.swap(factors);
    for (const Poly<Integers>& g : coarser) {
      Poly<Integers> inflated = respaced(g, 1, prime);
      report(observer, StageKind::inflated, Integers{}, inflated, prime);
      if (may_split_when_inflated(g, prime)) {
        zassenhaus(std::move(inflated), factors, observer, watch);
      } else {
        factors.push_back(std::move(inflated));
      }
    }
  }
  return factors;
}

}  // namespace seminum::poly
