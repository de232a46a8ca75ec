#include "base/fail.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/congruence.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/poly/ntt.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum {
namespace {

/// A proper divisor d of the length for which root^d - 1 is no unit, or zero. With none, the powers of the
/// root cancel as those of a complex root do, which is what lets a transform be undone.
std::size_t failing_exponent(const Integer& root, std::size_t length, const Integer& modulus) {
  for (const PrimePower& part : factor(length)) {
    const auto exponent = static_cast<std::size_t>(length / part.prime.to_uint64());
    if (gcd(mod_pow(root, exponent, modulus) - 1, modulus) != 1) return exponent;
  }
  return 0;
}

Integer default_ntt_root(std::size_t length, const Integer& modulus) {
  const Factorization parts = factor(modulus);
  std::vector<Integer> roots(parts.size());
  std::vector<Integer> powers(parts.size());
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const Integer& prime = parts[index].prime;
    if (prime % length != 1) {
      fail(ErrorCode::invalid_input,
           "there is no root of unity for {} values modulo {}, because {} does not divide {} - 1",
           {length, modulus, length, prime});
    }
    powers[index] = pow(prime, parts[index].exponent);
    const Integer cofactor = (powers[index] - powers[index] / prime) / length;
    int base = 1;
    do {
      roots[index] = mod_pow(++base, cofactor, powers[index]);
    } while (failing_exponent(roots[index], length, prime) != 0);
  }
  return crt(roots, powers).value().value;
}

}  // namespace

Integer ntt_root(std::size_t length, const Integer& modulus, const std::optional<Integer>& root) {
  if (length == 0 || (length == 1 && !root)) return mod(1, modulus);
  if (!root) return default_ntt_root(length, modulus);
  const Integer turn = mod_pow(*root, length, modulus);
  if (turn != 1 && modulus != 1) {
    fail(ErrorCode::invalid_input, "the root for {} values must have order {}, but {}^{} is {} modulo {}",
         {length, length, *root, length, turn, modulus});
  }
  if (const std::size_t exponent = failing_exponent(*root, length, modulus); exponent != 0) {
    fail(ErrorCode::invalid_input,
         "the root for {} values must have order {}, but {}^{} is already 1 modulo {}",
         {length, length, *root, exponent, gcd(mod_pow(*root, exponent, modulus) - 1, modulus)});
  }
  return mod(*root, modulus);
}

}  // namespace seminum
