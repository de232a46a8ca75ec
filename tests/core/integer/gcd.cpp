#include "seminum/integer/gcd.hpp"

#include <utility>

#include "base/tuning.hpp"
#include "integer/gcd/euclid.hpp"
#include "integer/gcd/remainder_sequence.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

void check_against_euclid(const Integer& a, const Integer& b) {
  const Bezout expected = xgcd_euclid(a, b);
  const Bezout fast = xgcd(a, b);
  REQUIRE(a * expected.x + b * expected.y == expected.g);
  REQUIRE(gcd(a, b) == expected.g);
  REQUIRE(fast.g == expected.g);
  REQUIRE(fast.x == expected.x);
  REQUIRE(fast.y == expected.y);
}

}  // namespace

TEST_CASE("gcd and lcm") {
  CHECK(gcd(91, 35) == 7);
  CHECK(gcd(12, -2) == 2);
  CHECK(gcd(0, 0) == 0);
  CHECK(gcd(std::vector<Integer>{12, 18, 27}) == 3);
  CHECK(lcm(std::vector<Integer>{4, -6, 10}) == 60);
  CHECK(lcm(std::vector<Integer>{}) == 1);
  CHECK(lcm(0, 5) == 0);
  CHECK(xgcd(91, 35).x == 2);
  CHECK(xgcd(91, 35).y == -5);
}

TEST_CASE("the fast cofactors are Euclid's") {
  for (int a = -20; a <= 20; ++a) {
    for (int b = -20; b <= 20; ++b) check_against_euclid(a, b);
  }
  Random random(9);
  for (int round = 0; round < 1500; ++round)
    check_against_euclid(awkward_integer(random, 7), awkward_integer(random, 7));
  for (const std::size_t size : {tuning::half_gcd - 1, tuning::half_gcd + 1, 3 * tuning::half_gcd}) {
    check_against_euclid(awkward_natural(random, size), random_bits(random, size * limb_bits));
  }
}

TEST_CASE("gcd survives chosen quotients, from all ones to huge") {
  Random random(10);
  for (const std::size_t huge_every : {1000000, 3000, 40, 2}) {
    const Integer common = awkward_natural(random, 3);
    Integer a = common;
    Integer b = 0;
    while (a.limbs().size() < tuning::gcd_by_halves + 100) {
      b = std::exchange(
          a, random.below(huge_every) == 0 ? a * awkward_natural(random, 1 + random.below(150)) + b : a + b);
    }
    CHECK(gcd(a, b) == common);
    const Bezout bezout = xgcd(a, b);
    CHECK(a * bezout.x + b * bezout.y == common);
    CHECK(abs(bezout.x) * common * 2 <= b);
  }
}

TEST_CASE("remainders_until stops at the right remainder") {
  Random random(11);
  for (int round = 0; round < 300; ++round) {
    const Integer m = awkward_natural(random, round < 4 ? 2 * tuning::half_gcd : 1 + random.below(9));
    const Integer a = random_below(random, m);
    const std::size_t bits = random.below(m.bit_length());
    RemainderPair expected{m, a, 0, 1};
    xgcd_euclid(m, a, [&](const EuclidStep& step) {
      if (step.divisor.bit_length() > bits)
        expected = {step.divisor, step.remainder, expected.next_cofactor, step.y};
    });
    const RemainderPair found = remainders_until(m, a, bits);
    REQUIRE(found.remainder == expected.remainder);
    REQUIRE(found.next_remainder == expected.next_remainder);
    REQUIRE(found.cofactor == expected.cofactor);
    REQUIRE(found.next_cofactor == expected.next_cofactor);
  }
}

TEST_CASE("the Fibonacci bound is reached and never passed") {
  for (int b = 1; b <= 60; ++b) {
    std::size_t most = 0;
    for (int a = b; a < 2 * b; ++a) {
      std::size_t divisions = 0;
      xgcd_euclid(a, b, [&](const EuclidStep& /*step*/) { ++divisions; });
      most = std::max(most, divisions);
    }
    CHECK(most <= worst_case_divisions(b));
    if (b == 34 || b == 55) CHECK(most == worst_case_divisions(b));
  }
}
