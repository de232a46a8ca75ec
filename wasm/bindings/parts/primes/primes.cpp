#include "values/primes.hpp"
#include "boundary/expose.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(primes) {
  expose<test_primality<bool, is_prime, is_prime_trial, is_prime_miller_rabin>, "n algorithm bases rounds">(
      "isPrime");
  expose<next_prime, "n">("nextPrime");
  expose<previous_prime, "n">("previousPrime");
  expose<divisors, "n">("divisors");
  expose<totient, "n">("totient");
}

}  // namespace seminum::bindings
