#include "base/fail.hpp"
#include "integer/gcd/remainder_sequence.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum {

std::optional<Integer> try_mod_inverse(const Integer& a, const Integer& modulus) {
  RemainderPair last = remainders_until(modulus, mod(a, modulus), 0);
  if (last.remainder != 1) return std::nullopt;
  if (last.cofactor.is_negative()) last.cofactor += modulus;
  return std::move(last.cofactor);
}

Integer mod_inverse(const Integer& a, const Integer& modulus) {
  std::optional<Integer> inverse = try_mod_inverse(a, modulus);
  if (!inverse) {
    fail(ErrorCode::not_invertible, "{} has no inverse modulo {}, because gcd({}, {}) = {}",
         {a, modulus, a, modulus, gcd(a, modulus)});
  }
  return std::move(*inverse);
}

Integer mod_rational(const Rational& a, const Integer& modulus) {
  const Integer residue = mod(a.numerator(), modulus);
  return a.is_integer() ? residue : residue * mod_inverse(a.denominator(), modulus) % modulus;
}

}  // namespace seminum
