#include "poly/algebra/algebra.hpp"
#include "poly/arithmetic/modulus.hpp"
#include "poly/binary/binary.hpp"
#include "poly/content.hpp"
#include "poly/gcd/gcd.hpp"
#include "ring/instantiate.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::poly {
namespace {

/// Euclid's algorithm, which modulo a composite may end in a ZeroDivisor.
template <Ring R>
Poly<Integers> inverse_by_euclid(const R& ring, const Poly<Integers>& f, const Poly<Integers>& g) {
  const Bezout<Element<R>> bezout =
      euclid(ring, reduce(ring, g), reduce(ring, f), true, {}, [&](std::size_t, const Element<R>& leading) {
        if (!ring.try_inverse(leading)) throw ZeroDivisor{leading};
      });
  if (bezout.g.size() > 1) refuse_common_factor(bezout.g.size() - 1, ring.characteristic());
  return to_integers(bezout.y);
}

/// For an f of lower degree than g, which leads with a unit.
Poly<Integers> inverse_modulo(const Integer& modulus, const Poly<Integers>& f, const Poly<Integers>& g) {
  if (modulus == 1) return {};
  const Residues ring(modulus);
  Integer divisor;
  try {
    return with_narrowest_ring(modulus, [&](const auto& field) { return inverse_by_euclid(field, f, g); });
  } catch (const ZeroDivisor& found) {
    divisor = seminum::gcd(found.value, modulus);
  }
  // So m splits without being factored. Of a high power, a root at least is taken each time.
  if (const Integer repeated = seminum::gcd(divisor, modulus / divisor); repeated != 1) divisor = repeated;
  Poly<Integers> inverse = inverse_modulo(divisor, f, g);
  Poly<Integers> other = inverse_modulo(coprime_part(modulus, divisor), f, g);
  // The error 1 - f u of u + v (1 - f u) is the product of those of u and v. That joins the two parts of m,
  // and with v = u it is Newton's step, which squares the divisor modulo which u is right.
  const Modulus<Residues> quotient_ring(ring, reduce(ring, g));
  const Poly<Residues> image = reduce(ring, f);
  const Poly<Residues> one(1, 1);
  for (;; other = inverse) {
    const Poly<Residues> error = sub(ring, one, quotient_ring.mul(image, inverse));
    if (error.empty()) return inverse;
    inverse = add(ring, inverse, quotient_ring.mul(other, error));
  }
}

}  // namespace

template <BuiltInRing R>
Poly<R> inverse_mod(const R& ring, const Poly<R>& f, const Poly<R>& g) {
  if constexpr (std::is_same_v<R, Integers>) {
    return whole_result(inverse_mod(Rationals{}, to_rationals(f), to_rationals(g)));
  } else {
    const Poly<R> divisor = trimmed(ring, g);
    require_divisor(ring, divisor);
    if (divisor.size() == 1) return {};
    if constexpr (std::is_same_v<R, Rationals>) {
      Bezout<Rational> bezout = xgcd(ring, f, divisor);
      if (bezout.g.size() > 1) refuse_common_factor(bezout.g.size() - 1, 0);
      return std::move(bezout.x);
    } else {
      if constexpr (std::is_same_v<R, WordResidues>)
        if (ring.value() == 2) return binary::inverse_mod(f, divisor);
      Poly<R> remainder = trimmed(ring, f);
      divide_in_place(ring, remainder, divisor);
      return reduce(ring,
                    inverse_modulo(ring.characteristic(), to_integers(remainder), to_integers(divisor)));
    }
  }
}

#define SEMINUM_INSTANTIATE(R) template Poly<R> inverse_mod(const R&, const Poly<R>&, const Poly<R>&);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
