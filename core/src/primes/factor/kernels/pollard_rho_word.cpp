#include "base/word_montgomery.hpp"
#include "primes/factor/methods.hpp"

namespace seminum::primes {

std::uint64_t pollard_rho_word(std::uint64_t n) {
  const WordMontgomery ring(n);
  // Differences are multiplied together, so that one gcd serves a whole batch.
  std::uint64_t batch = 128;
  for (std::uint64_t increment = 1;;) {
    std::uint64_t hare = 2;
    std::uint64_t tortoise = hare;
    std::uint64_t product = 1;
    std::uint64_t divisor = 1;
    for (std::uint64_t step = 1; divisor == 1; ++step) {
      hare = ring.add(ring.multiply(hare, hare), increment);
      product = ring.multiply(product, ring.subtract(hare, tortoise));
      if ((step & (step - 1)) == 0) tortoise = hare;
      if ((step & (batch - 1)) == 0) divisor = gcd_word(product, n);
    }
    if (divisor != n) return divisor;
    // Every prime turned up at once: walk again in single steps, and then on other sequences.
    if (batch == 1) ++increment;
    batch = 1;
  }
}

}  // namespace seminum::primes
