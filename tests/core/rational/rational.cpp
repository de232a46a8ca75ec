#include <cmath>
#include <sstream>

#include "seminum/rational/denominators.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("fractions are kept in lowest terms") {
  CHECK(Rational(6, -8).to_string() == "-3/4");
  CHECK((Rational(1, 6) + Rational(-1, 6)).denominator() == 1);
  CHECK(Rational(-7, 2).floor() == -4);
  CHECK(pow(Rational(-2, 3), -3) == Rational(-27, 8));
  CHECK_FAILS(Rational(1, 0), division_by_zero, "zero");
  CHECK_FAILS(Rational(1) / 0, division_by_zero, "zero");
  CHECK_FAILS(pow(Rational(), -1), division_by_zero, "reciprocal");
  CHECK_FAILS(pow(Rational(1, 2), Integer(1) << 40), limit_exceeded, "limit");
}

TEST_CASE("arithmetic agrees with cross-multiplying") {
  Random random(1);
  for (int round = 0; round < 500; ++round) {
    const Integer shared = 1 + random.below(60);
    const Integer p = awkward_integer(random, 3);
    const Integer q = awkward_natural(random, 2) * shared;
    const Integer r = awkward_integer(random, 3);
    const Integer s = awkward_natural(random, 1) * shared;
    REQUIRE(Rational(p, q) + Rational(r, s) == Rational(p * s + r * q, q * s));
    REQUIRE(Rational(p, q) - Rational(r, s) == Rational(p * s - r * q, q * s));
    REQUIRE(Rational(p, q) * Rational(r, s) == Rational(p * r, q * s));
    REQUIRE((Rational(p, q) < Rational(r, s)) == (p * s < r * q));
    if (!r.is_zero()) REQUIRE(Rational(p, q) / Rational(r, s) == Rational(p * s, q * r));
  }
}

TEST_CASE("streams print integers and fractions") {
  std::ostringstream stream;
  stream << (Integer(1) << 70) << ' ' << Rational(6, -8) << ' ' << 'x' << 5;
  CHECK(stream.str() == "1180591620717411303424 -3/4 x5");
}

TEST_CASE("decimals") {
  CHECK(Rational(2, 3).to_decimal(4) == "0.6667");
  CHECK(Rational(-5, 2).to_decimal(0) == "-3");
  CHECK(Rational(-1, 1000).to_decimal(2) == "0.00");
  CHECK(Rational(1999, 2).to_decimal(2) == "999.50");
}

TEST_CASE("to_double rounds as the hardware's division does") {
  Random random(2);
  for (int round = 0; round < 1000; ++round) {
    const std::uint64_t p = random.next() >> (11 + random.below(50));
    const std::uint64_t q = (random.next() >> (11 + random.below(50))) | 1;
    const double quotient = static_cast<double>(p) / static_cast<double>(q);
    REQUIRE(Rational(p, q).to_double() == quotient);
    const double scaled = std::ldexp(-quotient, static_cast<int>(random.below(2000)) - 1070);
    REQUIRE(Rational::from_double(scaled).to_double() == scaled);
  }
  CHECK(Rational(1, Integer(1) << 1075).to_double() == 0);
  CHECK(Rational(3, Integer(1) << 1076).to_double() == 0x1p-1074);
  CHECK(std::isinf(Rational(Integer(1) << 2000, 3).to_double()));
  CHECK(Rational::from_double(-0x3p-1074) == Rational(-3, Integer(1) << 1074));
  CHECK(Rational::from_double(0x1p-1022) == Rational(1, Integer(1) << 1022));
  CHECK(Rational::from_double(-0.0) == 0);
  CHECK(Rational((Integer(1) << 53) - 1, Integer(1) << 1075).to_double() == 0x1p-1022);
  const Integer halfway_to_overflow = (Integer(1) << 1024) - (Integer(1) << 970);
  CHECK(Rational(halfway_to_overflow - 1).to_double() == 0x1.fffffffffffffp1023);
  CHECK(Rational(-halfway_to_overflow).to_double() == -HUGE_VAL);
  CHECK_FAILS(Rational::from_double(std::nan("")), invalid_input, "NaN");
}

TEST_CASE("common denominators") {
  const std::vector<Rational> values{Rational(1, 4), 0, Rational(-5, 6), 2};
  const CommonDenominator cleared = clear_denominators(values);
  CHECK(cleared.denominator == 12);
  CHECK(cleared.numerators == std::vector<Integer>{3, 0, -10, 24});
  CHECK(over_denominator(cleared.numerators, cleared.denominator) == values);
}
