#include "seminum/sequence/recurrence.hpp"
#include "support/gmp.hpp"
#include "support/support.hpp"

using namespace seminum;

TEST_CASE("fibonacci agrees with GMP") {
  for (const unsigned n : {1000, 4097, 65535, 300000, 300001, 300003}) {
    testing::Gmp expected;
    mpz_fib_ui(expected, n);
    CHECK(fibonacci(n) == expected.integer());
  }
}
