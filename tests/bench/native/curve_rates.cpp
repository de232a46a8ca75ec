// curve_rates DIGITS FACTOR_DIGITS COUNT: for how many random primes of FACTOR_DIGITS digits the default
// effort would find them in a number of DIGITS digits. That depends on the prime alone, so the curves run
// modulo it.
#include <cstdio>
#include <string>

#include "base/random.hpp"
#include "primes/ecm/ecm.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/sieve.hpp"

using namespace seminum;

int main(int argument_count, char** arguments) {
  if (argument_count != 4) return 2;
  const int digits = std::stoi(arguments[1]);
  const int factor_digits = std::stoi(arguments[2]);
  const int count = std::stoi(arguments[3]);
  const Integer n = pow(Integer(10), digits) / 2;
  const Integer least = pow(Integer(10), factor_digits - 1);
  Random random(digits);
  int found = 0;
  for (int tried = 1; tried <= count; ++tried) {
    const Integer high = random.next();
    const Integer prime = next_prime(least + ((high << 64) + random.next()) % (9 * least));
    primes::Effort effort;
    std::size_t curve = 0;
    const bool is_found = primes::try_curves_modulo(prime, n, curve, primes::curve_count(n), effort) == prime;
    found += is_found ? 1 : 0;
    std::printf("%s: %s curve %zu; %d of %d\n", prime.to_string().c_str(),
                is_found ? "found by" : "missed up to", curve, found, tried);
    std::fflush(stdout);
  }
}
