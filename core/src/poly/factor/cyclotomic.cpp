#include <cmath>

#include "poly/algebra/cyclotomic.hpp"
#include "poly/arithmetic/divide.hpp"
#include "poly/factor/cantor_zassenhaus.hpp"
#include "poly/factor/factor.hpp"
#include "seminum/poly/gcd.hpp"
#include "transform/unit_root.hpp"

namespace seminum::poly {
namespace {

/// False only if f is surely not zero at exp(2 pi i / order): Horner's rule errs by far less than the margin.
bool may_vanish_at_unit_root(const std::vector<double>& f, std::size_t order) {
  const auto root = transform::UnitRoots(order).power(1 % order);
  double re = 0;
  double im = 0;
  double norm = 0;
  for (std::size_t power = f.size(); power-- > 0;) {
    const double turned = re * root.im + im * root.re;
    re = re * root.re - im * root.im + f[power];
    im = turned;
    norm += std::abs(f[power]);
  }
  return !(std::abs(re) + std::abs(im) > norm * static_cast<double>(f.size()) * 0x1p-48);
}

}  // namespace

// These factors split into many modulo every prime, which is the worst case of recombination.
std::vector<Poly<Integers>> remove_cyclotomic(Poly<Integers>& f, const StageObserver& observer,
                                              Watch& watch) {
  require_splittable(f.size() - 1, 2, true);
  const Integers integers;
  const Poly<Integers> symmetric = gcd(integers, f, reverse(integers, f));
  std::vector<double> approximate(symmetric.size());
  for (std::size_t power = 0; power < symmetric.size(); ++power)
    approximate[power] = symmetric[power].to_double();

  std::vector<Poly<Integers>> factors;
  // Below 2 * 10^8, a number is less than 6 times its totient.
  std::size_t degree_left = symmetric.size() - 1;
  for (std::size_t value = 1; value < 6 * degree_left; ++value) {
    watch.spend(static_cast<double>(4 * approximate.size()));
    const CyclotomicIndex index = cyclotomic_index(value);
    if (index.totient > degree_left || !may_vanish_at_unit_root(approximate, value)) continue;
    Poly<Integers> factor = cyclotomic_polynomial(index);
    std::optional<Poly<Integers>> quotient = divide_exactly(f, factor);
    if (!quotient) continue;
    f.swap(*quotient);
    degree_left -= index.totient;
    report(observer, StageKind::cyclotomic, integers, factor, value);
    factors.push_back(std::move(factor));
  }
  return factors;
}

}  // namespace seminum::poly
