#include <cmath>
#include <limits>

#include "seminum/integer/digits.hpp"
#include "seminum/integer/pow.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("words convert in both directions") {
  const std::int64_t lowest = std::numeric_limits<std::int64_t>::min();
  CHECK(Integer(lowest).to_string() == "-9223372036854775808");
  CHECK(Integer(lowest).fits_int64());
  CHECK(Integer(lowest).to_int64() == lowest);
  CHECK_FALSE((Integer(lowest) - 1).fits_int64());
  CHECK_FALSE((-Integer(lowest)).fits_int64());
  CHECK(Integer(~std::uint64_t{0}).to_string(16) == "ffffffffffffffff");
  CHECK(Integer(~std::uint64_t{0}) > -1);
  CHECK_FALSE(Integer(-1).fits_uint64());
  CHECK((-Integer()).sign() == 0);
}

TEST_CASE("an operand may be the target") {
  Integer a = (Integer(1) << 128) - 1;
  const Integer& same = a;
  a += same;
  CHECK(a == (Integer(1) << 129) - 2);
  a *= same;
  CHECK(a == (Integer(1) << 258) - (Integer(1) << 131) + 4);
  a -= same;
  CHECK(a.is_zero());
}

TEST_CASE("to_double rounds once") {
  const Integer tie = (Integer(1) << 200) + (Integer(1) << 147);
  CHECK(tie.to_double() == 0x1p200);
  CHECK((tie + 1).to_double() == 0x1.0000000000001p200);
  CHECK(std::isinf((Integer(-1) << 1024).to_double()));
}

TEST_CASE("text") {
  CHECK(Integer::from_string("+00123") == 123);
  CHECK(Integer::from_string("-0").sign() == 0);
  CHECK(Integer::from_string("-FFffFFffFFffFFffA", 16) == -((Integer(1) << 68) - 6));
  CHECK(pow(Integer(10), 5000).to_string() == "1" + std::string(5000, '0'));
  CHECK(Integer::from_string(std::string(20000, '9')) == pow(Integer(10), 20000) - 1);
  CHECK((pow(Integer(10), 20000) - 1).to_string() == std::string(20000, '9'));
  CHECK(abbreviate(-(pow(Integer(10), 100) + 42)) == "-...000000042 (333 bits)");
  CHECK_FAILS(Integer::from_string("-"), invalid_input, "no digits");
  CHECK_FAILS(Integer::from_string("12a"), invalid_input, "character 3");
  CHECK_FAILS(Integer(1).to_string(37), invalid_input, "radix");
}

TEST_CASE("digits in any radix") {
  CHECK(to_digits(13, 2) == std::vector<Integer>{1, 0, 1, 1});
  CHECK(to_digits(0, 7).empty());
  CHECK_FAILS(to_digits(-1, 10), invalid_input, "negative");
  CHECK_FAILS(to_digits(5, 1), invalid_input, "radix");
  CHECK_FAILS(from_digits(std::vector<Integer>{1, 10}, 10), invalid_input, "digits[1] is 10");
  Random random(5);
  for (int round = 0; round < 200; ++round) {
    const Integer radix =
        round % 2 == 0 ? Integer(2 + random.below(70)) : awkward_natural(random, 1 + random.below(30)) + 1;
    const Integer n =
        round % 5 == 0 ? pow(radix, random.below(90)) : awkward_natural(random, random.below(120));
    std::vector<Integer> expected;
    for (Integer rest = n; !rest.is_zero(); rest /= radix) expected.push_back(rest % radix);
    REQUIRE(to_digits(n, radix) == expected);
    REQUIRE(from_digits(expected, radix) == n);
  }
}

TEST_CASE("powers") {
  CHECK(pow(Integer(), 0) == 1);
  CHECK(pow(Integer(-12), 3) == -1728);
  CHECK(pow(-1, (Integer(1) << 100) + 1) == -1);
  CHECK(pow(0, Integer(1) << 100) == 0);
  CHECK(pow(Integer(-1), -2) == 1);
  CHECK_FAILS(pow(Integer(2), -1), invalid_input, "negative");
  CHECK_FAILS(pow(Integer(), -1), division_by_zero, "negative");
  CHECK_FAILS(pow(Integer(2), 1 << 29), limit_exceeded, "limit");
  CHECK_FAILS(pow(3, Integer(1) << 2000), limit_exceeded, "limit");
}
