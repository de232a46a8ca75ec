#include "base/tuning.hpp"
#include "primes/factor/methods.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/integer/root.hpp"

namespace seminum::primes {

Integer split_by_fermat(const Integer& n) {
  Integer middle = isqrt(n);
  for (int step = 0; step < tuning::fermat_steps; ++step) {
    middle += 1;
    const Integer excess = square(middle) - n;
    const Integer half_gap = isqrt(excess);
    if (square(half_gap) == excess) return middle - half_gap;
  }
  return 0;
}

}  // namespace seminum::primes
