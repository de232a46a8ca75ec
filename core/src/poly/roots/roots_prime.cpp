#include "poly/arithmetic/modulus.hpp"
#include "poly/content.hpp"
#include "poly/factor/cantor_zassenhaus.hpp"
#include "poly/gcd/gcd.hpp"
#include "poly/roots/roots.hpp"

namespace seminum::poly {
namespace {

template <Ring R>
std::vector<Integer> roots_in_field(const R& field, const Poly<Integers>& f, const StageObserver& observer) {
  // x^p - x is the product of x - r over the whole field.
  Poly<R> product = monic(field, reduce(field, f));
  if (product.size() > 2) {
    const Poly<R> x = shifted_variable(field, {});
    const Poly<R> vanishing = sub(field, Modulus<R>(field, product).pow(x, field.characteristic()), x);
    product = gcd_modulo_prime(field, product, vanishing);
  }
  report(observer, StageKind::root_product, field, product, product.size() - 1);

  std::vector<Poly<R>> linear;
  Watch unlimited;
  equal_degree_factorization(field, product, 1, {}, linear, observer, unlimited);
  std::vector<Integer> found(linear.size());
  for (std::size_t index = 0; index < found.size(); ++index) found[index] = field.neg(linear[index][0]);
  return found;
}

}  // namespace

std::vector<Integer> roots_modulo_prime(const Poly<Integers>& f, const Integer& prime,
                                        const StageObserver& observer) {
  if (prime > Integer(f.size() / 8)) require_splittable(f.size() - 1, prime, false);
  return with_narrowest_ring(prime, [&](const auto& field) { return roots_in_field(field, f, observer); });
}

}  // namespace seminum::poly
