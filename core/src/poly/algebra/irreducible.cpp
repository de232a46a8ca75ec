#include <bit>

#include "poly/algebra/algebra.hpp"
#include "poly/arithmetic/modulus.hpp"
#include "poly/binary/binary.hpp"
#include "poly/content.hpp"
#include "poly/factor/cantor_zassenhaus.hpp"
#include "poly/factor/factor.hpp"
#include "poly/factor/frobenius.hpp"
#include "poly/gcd/gcd.hpp"
#include "ring/instantiate.hpp"

namespace seminum::poly {
namespace {

/// Ben-Or's test for the lowest degrees, in which most polynomials have a factor; then distinct-degree
/// factorization. Neither splits a product of factors of one degree.
template <Ring R>
bool is_irreducible_modulo(const R& field, const Poly<Integers>& given) {
  const Poly<R> f = monic(field, reduce(field, given));
  const Integer& prime = field.characteristic();
  if constexpr (std::is_same_v<R, WordResidues>)
    if (prime == 2 && f.size() - 1 <= limits::binary_splitting_degree) return binary::is_irreducible(f);
  require_splittable(f.size() - 1, prime, true);
  const Modulus<R> modulus(field, f);
  const Poly<R> x = shifted_variable(field, {});
  Poly<R> power = x;
  std::optional<Frobenius<R>> step;
  for (std::size_t degree = 1; degree <= static_cast<std::size_t>(std::bit_width(f.size())); ++degree) {
    if (2 * degree >= f.size()) return true;
    if (degree == 2) step.emplace(field, modulus, power, prime, 2);
    power = step ? (*step)(power) : modulus.pow(power, prime);
    if (gcd_modulo_prime(field, f, sub(field, power, x)).size() > 1) return false;
  }
  if (gcd_modulo_prime(field, f, derivative(field, f)).size() > 1) return false;
  const WorkOptions options;
  Watch watch(options);
  return distinct_degree_factorization(field, f, watch).parts[0].degree == f.size() - 1;
}

/// For a trimmed polynomial, over the integers if the modulus is 0.
bool is_irreducible_over(const Integer& modulus, const Poly<Integers>& f) {
  if (!modulus.is_zero()) require_prime_modulus(modulus);
  if (f.size() <= 2 || f[0].is_zero()) return f.size() == 2;
  if (modulus.is_zero()) return factor_observed(f, 0, {}).factors[0].factor.size() == f.size();
  return with_narrowest_ring(modulus, [&](const auto& field) { return is_irreducible_modulo(field, f); });
}

}  // namespace

template <BuiltInRing R>
bool is_irreducible(const R& ring, const Poly<R>& f) {
  if constexpr (std::is_same_v<R, Rationals>) {
    return is_irreducible_over(0, primitive_part(trimmed(ring, f)));
  } else {
    return is_irreducible_over(ring.characteristic(), to_integers(trimmed(ring, f)));
  }
}

#define SEMINUM_INSTANTIATE(R) template bool is_irreducible(const R&, const Poly<R>&);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
