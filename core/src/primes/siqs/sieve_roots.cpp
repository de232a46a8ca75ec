#include "primes/siqs/sieve_roots.hpp"

namespace seminum::primes {

SieveRoots::SieveRoots(const FactorBase& base, std::size_t a_primes)
    : base_(base),
      first_(base.size),
      second_(base.size),
      cursors_(2 * base.size),
      short_roots_(2 * base.size),
      moves_(a_primes * base.size),
      strides_(base.size),
      sums_(2 * base.interval + base.primes[base.size - 1] + 16) {}

}  // namespace seminum::primes
