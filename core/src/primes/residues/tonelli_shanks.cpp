#include "base/tuning.hpp"
#include "primes/primality/probable_prime.hpp"
#include "primes/residues/sqrt_mod.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::primes {
namespace {

/// Müller's method, for a prime that is 1 modulo 4: where P = a t^2 - 2 and P - 2 is not a square,
/// V((p - 1) / 4)^2 = P + 2.
Integer sqrt_mueller(const Integer& a, const Integer& prime) {
  std::int64_t t = 1;
  while (jacobi(a * (t * t) - 4, prime) >= 0) ++t;
  const Montgomery ring(prime);
  Effort effort;
  const LucasPair pair = lucas_pair(ring, ring.enter(a * (t * t) - 2), prime >> 2, effort);
  return ring.leave(pair.value) * mod_inverse(t, prime) % prime;
}

}  // namespace

Integer sqrt_mod_prime(const Integer& a, const Integer& prime, Observer<ShanksStep> observer,
                       Integer* kept_generator) {
  std::size_t twos = (prime - 1).trailing_zeros();
  // Tonelli and Shanks need about twos^2 / 4 products.
  if (twos > tuning::sqrt_mueller_twos && twos * twos > tuning::sqrt_mueller_ratio * prime.bit_length())
    return sqrt_mueller(a, prime);

  const Integer odd = prime >> twos;
  const Integer power = mod_pow(a, odd >> 1, prime);
  Integer root = power * a % prime;
  Integer error = power * root % prime;
  // It has order 2^twos.
  Integer generator = kept_generator != nullptr ? *kept_generator : 0;
  while (true) {
    std::size_t error_twos = 0;
    for (Integer value = error; value != 1; value = value * value % prime) ++error_twos;
    observer({prime, root, error, error_twos});
    if (error_twos == 0) return root;
    if (generator.is_zero()) {
      for (generator = 2; jacobi(generator, prime) > 0;) generator += 1;
      generator = mod_pow(generator, odd, prime);
      if (kept_generator != nullptr) *kept_generator = generator;
    }
    const Integer correction = mod_pow(generator, Integer(1) << (twos - error_twos - 1), prime);
    root = root * correction % prime;
    generator = correction * correction % prime;
    error = error * generator % prime;
    twos = error_twos;
  }
}

}  // namespace seminum::primes
