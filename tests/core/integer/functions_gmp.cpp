#include "base/tuning.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/root.hpp"
#include "support/gmp.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("factorials and binomials agree with GMP") {
  Gmp expected;
  for (const unsigned long n : {1023, 1024, 20'011}) {
    mpz_fac_ui(expected, n);
    REQUIRE(factorial(n) == expected.integer());
  }
  Random random(32);
  for (const unsigned long k : {1, 2, 17, 500}) {
    const Integer cut_over = (tuning::binomial_sieve_ratio + 1) * k;
    for (const Integer& n : {Integer(2 * k), cut_over - 1, cut_over, awkward_natural(random, 1),
                             awkward_natural(random, 4), -awkward_natural(random, 2)}) {
      mpz_bin_ui(expected, Gmp(n), k);
      REQUIRE(binomial(n, k) == expected.integer());
    }
  }
}

TEST_CASE("roots agree with GMP") {
  Random random(33);
  Gmp expected;
  for (int round = 0; round < 400; ++round) {
    const Integer n = awkward_integer(random, round % 40 == 0 ? 2500 : 12);
    const unsigned long k = 1 + 2 * random.below(round % 3 == 0 ? n.bit_length() / 2 + 2 : 4);
    mpz_root(expected, Gmp(n), k);
    REQUIRE(iroot(n, k) == expected.integer());
    REQUIRE(isqrt(abs(n)) == by_gmp(mpz_sqrt, abs(n)));
  }
}
