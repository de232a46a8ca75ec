#include "poly/gcd/gcd.hpp"

#include "base/fail.hpp"
#include "base/per_thread.hpp"
#include "poly/content.hpp"
#include "ring/instantiate.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum::poly {

void require_prime_modulus(const Integer& modulus) {
  // The test would take longer than most calls, which tend to have the same modulus as the last.
  SEMINUM_PER_THREAD Integer last_prime = 2;
  if (modulus == last_prime) return;
  if (!is_prime(modulus))
    fail(ErrorCode::invalid_input, "this needs a field, but the modulus {} is not prime", {modulus});
  last_prime = modulus;
}

void refuse_integer_xgcd() {
  fail(ErrorCode::invalid_input,
       "the cofactors need a field, which the integers are not; work over the rationals");
}

template <BuiltInRing R>
Poly<R> gcd(const R& ring, const Poly<R>& first, const Poly<R>& second) {
  Poly<R> f = trimmed(ring, first);
  Poly<R> g = trimmed(ring, second);
  if constexpr (std::is_same_v<R, Integers>) {
    return scale(ring, gcd_multimodular(primitive_part(f), primitive_part(g)),
                 seminum::gcd(content(f), content(g)));
  } else if constexpr (std::is_same_v<R, Rationals>) {
    return monic(ring, to_rationals(gcd_multimodular(primitive_part(f), primitive_part(g))));
  } else {
    require_prime_modulus(ring.characteristic());
    return gcd_modulo_prime(ring, std::move(f), std::move(g));
  }
}

template <BuiltInRing R>
Bezout<Element<R>> xgcd(const R& ring, const Poly<R>& first, const Poly<R>& second) {
  Poly<R> f = trimmed(ring, first);
  Poly<R> g = trimmed(ring, second);
  if constexpr (std::is_same_v<R, Integers>) {
    refuse_integer_xgcd();
  } else if constexpr (std::is_same_v<R, Rationals>) {
    return xgcd_multimodular(f, g);
  } else {
    require_prime_modulus(ring.characteristic());
    return euclid(ring, std::move(f), std::move(g), true);
  }
}

#define SEMINUM_INSTANTIATE(R)                                    \
  template Poly<R> gcd(const R&, const Poly<R>&, const Poly<R>&); \
  template Bezout<Element<R>> xgcd(const R&, const Poly<R>&, const Poly<R>&);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
