#include "seminum/sequence/master_theorem.hpp"

#include "seminum/integer/pow.hpp"
#include "support/support.hpp"

using namespace seminum;

TEST_CASE("the case agrees with exact powers") {
  const Rational values[] = {1, {9, 4}, {3, 2}, 2, {27, 8}, 4, 8, 125};
  for (const Rational& a : values) {
    for (const Rational& b : values) {
      for (int sixths = 0; sixths <= 18 && b > 1; ++sixths) {
        const int sign = compare(pow(a, 6), pow(b, sixths));
        const RecurrenceCost cost = master_theorem(a, b, {sixths, 6});
        CHECK(cost.dominant == (sign > 0   ? Dominant::leaves
                                : sign < 0 ? Dominant::root
                                           : Dominant::balanced));
        CHECK(cost.log_factor == (sign == 0));
      }
    }
  }
}

TEST_CASE("cases too close for a double are told apart") {
  // The first forty places of log2(3).
  const Rational below(Integer::from_string("15849625007211561814537389439478165087598"),
                       seminum::pow(10, 40));
  CHECK(master_theorem(3, 2, below).dominant == Dominant::leaves);
  CHECK(master_theorem(3, 2, below + Rational(1, seminum::pow(10, 40))).dominant == Dominant::root);
  CHECK(master_theorem(seminum::pow(3, 300), seminum::pow(3, 200), {3, 2}).dominant == Dominant::balanced);
  CHECK(master_theorem(seminum::pow(3, 300) + 1, seminum::pow(3, 200), {3, 2}).dominant == Dominant::leaves);
  CHECK(master_theorem(2, 2, seminum::pow(10, 100)).dominant == Dominant::root);
}

TEST_CASE("exponents") {
  CHECK(master_theorem(125, 5, 1).exponent == 3);
  CHECK(master_theorem(9, 27, 0).exponent == 2.0 / 3);
  CHECK(master_theorem(7, 2, 2).exponent == doctest::Approx(2.807354922057604).epsilon(1e-15));
  CHECK(master_theorem(2, 1 + Rational(1, seminum::pow(10, 30)), 2).exponent ==
        doctest::Approx(6.931471805599453e29));
  CHECK(master_theorem(3, 5, 2).exponent == 2);
  CHECK_FAILS(master_theorem(0, 2, 1), invalid_input, "at least 1");
  CHECK_FAILS(master_theorem(2, 1, 1), invalid_input, "more than 1");
  CHECK_FAILS(master_theorem(2, 2, -1), invalid_input, "negative");
  CHECK_FAILS(master_theorem(seminum::pow(10, 400), 2, 1), limit_exceeded, "bits");
}
