#include <algorithm>

#include "poly/arithmetic/divide.hpp"
#include "poly/content.hpp"
#include "poly/factor/cantor_zassenhaus.hpp"
#include "poly/factor/good_prime.hpp"
#include "poly/factor/squarefree.hpp"
#include "poly/roots/hensel.hpp"
#include "poly/roots/roots.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/modular/reconstruct.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum::poly {
namespace {

/// Divides f by the linear factor of the fraction, if it is a root, and adds that to the ascending list.
bool take_root(Poly<Integers>& f, const Rational& root, std::vector<Rational>& found,
               const StageObserver& observer) {
  if (!root.is_zero() && !(f.front() % root.numerator()).is_zero()) return false;
  Poly<Integers> linear(2, root.denominator());
  linear[0] = -root.numerator();
  std::optional<Poly<Integers>> quotient = divide_exactly(f, linear);
  if (!quotient) return false;
  f.swap(*quotient);
  report(observer, StageKind::reconstructed, Integers{}, linear, 0);
  found.push_back(root);
  for (std::size_t at = found.size() - 1; at > 0 && found[at] < found[at - 1]; --at)
    std::swap(found[at], found[at - 1]);
  return true;
}

/// A root's numerator divides the constant term and its denominator the leading one, which bounds the
/// lifting. Most roots are far smaller, so the precision grows in rounds, and each root found shrinks the
/// bounds.
void loos_rational_roots(Poly<Integers> f, std::vector<Rational>& found, const StageObserver& observer) {
  if (f.size() == 2) {
    take_root(f, Rational(-f[0], f[1]), found, observer);
    return;
  }
  // Small primes are quick to work with, but one below the square of the degree seldom keeps the roots apart.
  const auto terms = static_cast<std::uint32_t>(std::min<std::size_t>(f.size(), 1 << 14));
  const std::uint32_t least_prime = terms * terms / 2;
  require_splittable(f.size() - 1, next_prime(least_prime), false);
  const Integer prime = next_good_prime(f, least_prime);
  std::vector<Integer> pending = roots_modulo_prime(f, prime, observer);
  for (std::size_t digits = 2; !pending.empty(); digits *= 2) {
    const Integer modulus = seminum::pow(prime, digits);
    const Integer balanced = isqrt(modulus >> 1);
    // What is left of f still has the pending roots, and as simple ones.
    const Poly<Integers> image = reduce(Residues(modulus), f);
    std::vector<Integer> undecided;
    for (const Integer& root : pending) {
      const Integer lifted = hensel_lift_root(image, root, prime, digits).value_or(0);
      report_root(observer, StageKind::root, lifted, modulus);
      const Integer denominators = std::min(f.back(), balanced);
      const Integer numerators = (modulus >> 1) / denominators;
      const std::optional<Rational> guess = rational_reconstruct(lifted, modulus, numerators, denominators);
      if (guess && take_root(f, *guess, found, observer)) continue;
      if (denominators < f.back() || numerators < abs(f.front())) undecided.push_back(root);
    }
    pending.swap(undecided);
  }
}

}  // namespace

std::vector<Rational> rational_roots(const Poly<Integers>& f, const StageObserver& observer) {
  const Integers integers;
  const Poly<Integers> trimmed = reduce(integers, f);
  if (trimmed.empty()) refuse_zero_polynomial();
  std::vector<Rational> found;
  for (const auto& [part, exponent] : squarefree_factorization(integers, primitive_part(trimmed))) {
    report(observer, StageKind::squarefree, integers, part, exponent);
    loos_rational_roots(part, found, observer);
  }
  return found;
}

}  // namespace seminum::poly
