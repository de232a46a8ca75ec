#include <flint/ulong_extras.h>

#include "seminum/primes/factor.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/sieve.hpp"
#include "support/support.hpp"

using namespace seminum;

TEST_CASE("factors, totients and primality of words agree with FLINT") {
  Random random(31);
  for (int round = 0; round < 2000; ++round) {
    const std::uint64_t n = (random.next() >> random.below(60)) | 1;
    n_factor_t theirs;
    n_factor_init(&theirs);
    n_factor(&theirs, n, 1);
    Factorization expected;
    for (int index = 0; index < theirs.num; ++index)
      expected.push_back({theirs.p[index], static_cast<std::size_t>(theirs.exp[index])});
    std::sort(expected.begin(), expected.end(),
              [](const auto& a, const auto& b) { return a.prime < b.prime; });
    CHECK(factor(n) == expected);
    CHECK(totient(n) == Integer(n_euler_phi(n)));
    CHECK(is_prime(n) == (n_is_prime(n) != 0));
  }
}

TEST_CASE("prime counts agree with FLINT") {
  Random random(32);
  for (int round = 0; round < 200; ++round) {
    const std::uint64_t n = random.below(2000000);
    CHECK(prime_count(n) == n_prime_pi(n));
  }
}
