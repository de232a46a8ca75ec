#include "modular/montgomery/montgomery.hpp"
#include "primes/factor/methods.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::primes {

Integer pollard_rho(const Integer& n, std::size_t steps, Effort& effort) {
  const Montgomery ring(n);
  const double work = 2 * product_work(n);
  // Differences are multiplied together, so that one gcd serves a whole batch.
  std::size_t batch = 256;
  for (int constant = 1;;) {
    const Montgomery::Residue increment = ring.enter(constant);
    Montgomery::Residue hare = ring.enter(2);
    Montgomery::Residue tortoise = hare;
    Montgomery::Residue product = hare;
    Montgomery::Residue difference = hare;
    Integer divisor = 1;
    for (std::size_t step = 1; divisor == 1; ++step) {
      if (step > steps) return 0;
      ring.square(hare, hare);
      ring.add(hare, hare, increment);
      ring.subtract(difference, hare, tortoise);
      ring.multiply(product, product, difference);
      if ((step & (step - 1)) == 0) tortoise = hare;
      if (step % batch == 0) divisor = gcd(ring.leave(product), n);
      effort.advance(static_cast<double>(step) / static_cast<double>(steps), work);
    }
    if (divisor != n) return divisor;
    // Every prime turned up at once: walk again in single steps, and then on other sequences.
    if (batch == 1) ++constant;
    batch = 1;
  }
}

}  // namespace seminum::primes
