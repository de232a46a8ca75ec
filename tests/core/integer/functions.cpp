#include "integer/binomial.hpp"
#include "integer/power/root.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("factorial") {
  Integer expected = 1;
  for (int n = 0; n < 300; expected *= ++n) REQUIRE(factorial(n) == expected);
  CHECK_FAILS(factorial(-1), invalid_input, "n is -1");
  CHECK_FAILS(factorial(30'000'000), limit_exceeded, "limit");
  CHECK_FAILS(factorial(Integer(1) << 5000), limit_exceeded, "limit");
}

TEST_CASE("binomial obeys Pascal's rule for every sign") {
  for (int n = -30; n <= 40; ++n) {
    CHECK(binomial(n, 0) == 1);
    CHECK(binomial(n, -1) == 0);
    for (int k = 1; k <= 42; ++k) REQUIRE(binomial(n, k) == binomial(n - 1, k - 1) + binomial(n - 1, k));
  }
  CHECK(binomial(0, 3) == 0);
  const Integer huge = Integer(1) << 5000;
  CHECK(binomial(huge, huge - 2) == huge * (huge - 1) / 2);
  CHECK(binomial(-1, huge + 1) == -1);
  CHECK(binomial(5, huge) == 0);
  CHECK_FAILS(binomial(huge, huge / 2), limit_exceeded, "limit");
  CHECK_FAILS(binomial(2'000'000'000, 1'000'000'000), limit_exceeded, "limit");
}

TEST_CASE("a binomial whose numerator would be too long is chosen in rounds") {
  for (const Integer& n : {Integer(100'000), (Integer(1) << 32) + 5, Integer(1) << 200}) {
    for (const std::uint32_t k : {1, 2, 3, 64, 131}) {
      CHECK(binomial_of_few(n, k, 0) == binomial(n, k));
      CHECK(binomial_of_few(n, k, 500) == binomial(n, k));
    }
  }
}

TEST_CASE("roots") {
  CHECK(isqrt(0) == 0);
  CHECK(isqrt(99) == 9);
  CHECK(iroot(-28, 3) == -3);
  CHECK(iroot(-28, 1) == -28);
  CHECK(iroot(-28, (Integer(1) << 100) + 1) == -1);
  CHECK_FAILS(isqrt(-4), invalid_input, "negative");
  CHECK_FAILS(iroot(4, 0), invalid_input, "k must be at least 1");
}

TEST_CASE("roots are right on both sides of a perfect power") {
  Random random(31);
  const auto ignore = [](const RootStep&) {};
  for (const int k : {2, 3, 5, 16, 61, 300}) {
    for (std::size_t bits = 2; bits < 130; bits += k < 20 ? 1 : 13) {
      const Integer root = (awkward_natural(random, 5) >> (160 - bits)) + 2;
      const Integer power = pow(root, k);
      REQUIRE(iroot(power, k) == root);
      REQUIRE(iroot(power - 1, k) == root - 1);
      REQUIRE(iroot(power + 1, k) == root);
      REQUIRE(iroot_newton(power, k, ignore) == root);
      REQUIRE(iroot_newton(power - 1, k, ignore) == root - 1);
    }
  }
}

TEST_CASE("valuation") {
  for (const int p : {2, 3, 8, 10}) {
    for (const std::size_t exponent : {0, 1, 2, 3, 4, 6, 7, 14, 15, 16, 1000}) {
      Integer n = seminum::pow(p, exponent) * (-7 * p - 1);
      REQUIRE(valuation(seminum::pow(p, exponent), p) == exponent);
      REQUIRE(remove_factor(n, p) == exponent);
      REQUIRE(n == -7 * p - 1);
    }
  }
  CHECK(valuation(32, 8) == 1);
  CHECK_FAILS(valuation(0, 3), invalid_input, "n must not be 0");
  CHECK_FAILS(valuation(5, 1), invalid_input, "p must be at least 2");
}
