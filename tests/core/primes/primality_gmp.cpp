#include "seminum/primes/primality.hpp"
#include "seminum/primes/residues.hpp"
#include "seminum/primes/sieve.hpp"
#include "support/gmp.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("primality and neighbours agree with GMP") {
  Random random(11);
  for (int round = 0; round < 300; ++round) {
    const Integer n = awkward_natural(random, 1 + random.below(round < 280 ? 4 : 12)) + 2;
    CHECK(is_prime(n) == (mpz_probab_prime_p(Gmp(n), 25) != 0));
    const Integer above = next_prime(n);
    CHECK(above == by_gmp(mpz_nextprime, n));
    CHECK(is_prime(above));
    const Integer below = previous_prime(n).value_or(0);
    CHECK(mpz_probab_prime_p(Gmp(below), 25) != 0);
    CHECK(below < n);
    CHECK(by_gmp(mpz_nextprime, below) >= n);
  }
}

TEST_CASE("primes in ranges far from zero agree with GMP") {
  for (const std::size_t bits : {17, 32, 40, 50, 63, 64, 128, 300}) {
    const Integer low = (Integer(1) << bits) - 2000;
    const Integer high = low + (bits <= 40 ? 80000 : 4000);
    std::vector<Integer> expected;
    for (Integer p = by_gmp(mpz_nextprime, low - 1); p <= high; p = by_gmp(mpz_nextprime, p))
      expected.push_back(p);
    CHECK(primes_between(low, high) == expected);
  }
}

TEST_CASE("the Jacobi symbol agrees with GMP") {
  Random random(12);
  for (int round = 0; round < 1000; ++round) {
    const Integer a = awkward_integer(random, 6);
    const Integer n = awkward_natural(random, random.below(5)) * 2 + 1;
    CHECK(jacobi(a, n) == mpz_jacobi(Gmp(a), Gmp(n)));
  }
}
