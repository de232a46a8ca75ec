#include "seminum/text/evaluate.hpp"

#include "cases.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

struct Written {
  std::string text;
  Rational value;
};

/// An expression with every bracket written, and its value by plain arithmetic.
Written random_expression(Random& random, int depth) {
  if (depth == 0) {
    const Integer leaf = awkward_integer(random, 2);
    return {"(" + leaf.to_string() + ")", leaf};
  }
  const Written a = random_expression(random, depth - 1);
  const Written b = random_expression(random, static_cast<int>(random.below(depth)));
  const std::uint64_t kind = random.below(5);
  const int exponent = static_cast<int>(random.below(7)) - (a.value.is_zero() ? 0 : 3);
  if (kind == 0) return {"(" + a.text + "^" + std::to_string(exponent) + ")", pow(a.value, exponent)};
  if (kind == 1) return {"(" + a.text + "*" + b.text + ")", a.value * b.value};
  if (kind == 2 && !b.value.is_zero()) return {"(" + a.text + "/" + b.text + ")", a.value / b.value};
  if (kind == 3) return {"(" + a.text + "-" + b.text + ")", a.value - b.value};
  return {"(" + a.text + "+" + b.text + ")", a.value + b.value};
}

}  // namespace

TEST_CASE("numbers are read as people write them") {
  check_readings(evaluated, {
                                {"  +5\t\n", "5"},
                                {"016", "16"},
                                {"-0", "0"},
                                {"0xFF", "255"},
                                {"-0Xff", "-255"},
                                {"0b101", "5"},
                                {"0o17", "15"},
                                {"0xDEAD_BEEF", "3735928559"},
                                {"0b1010 1010", "170"},
                                {"123n", "123"},
                                {"0x10n", "16"},
                                {"1e9", "1000000000"},
                                {"5E+21", "5000000000000000000000"},
                                {"25e-3", "1/40"},
                                {"2.50", "5/2"},
                                {".5", "1/2"},
                                {"5.", "5"},
                                {"1.e2", "100"},
                                {"0e999999999999", "0"},
                                {"1.000", "1"},
                                {"1_000", "1000"},
                                {"1_0000_0000", "100000000"},
                                {"1'000", "1000"},
                                {"99 999999 999999", "99999999999999"},
                                {"1,0000,0000", "100000000"},
                                {"12345 67890\n12345 67890", "12345678901234567890"},
                                {"0.12500 00000 0", "1/8"},
                                {"1’000", "1000"},
                                {"1,500", "1500"},
                                {"1,000,000.25", "4000001/4"},
                                {"1 000 000", "1000000"},
                                {"1\u00a0000", "1000"},
                                {"1\u2009000\u202f000", "1000000"},
                                {"1\\,000", "1000"},
                                {"1{,}000", "1000"},
                                {"0.000 001", "1/1000000"},
                                {"－１２３", "-123"},
                                {"\u22127", "-7"},
                                {"\u20137", "-7"},
                                {"\ufeff1\u200b2\u200e", "12"},
                                {"12\\\n34", "1234"},
                                {"12 \\\r\n  34", "1234"},
                                {"1234567890\r\n  1234567890\n12", "1234567890123456789012"},
                                {"1,234,\n567", "1234567"},
                                {"1 234\n567", "1234567"},
                                {"0x12345678\nabcd", "20015998348237"},
                                {"$5$", "5"},
                            });
}

TEST_CASE("a number that could be misread is refused with the cause and the place") {
  check_refusals(evaluated, {
                                {"", "empty", 0},
                                {" \n", "empty"},
                                {"12 34", "not grouped in threes", 2},
                                {"1,5", "comma", 1},
                                {"0,500", "comma"},
                                {"1,0000", "comma"},
                                {"1234,567", "comma"},
                                {"1,00,000", "comma"},
                                {"1,000 000", "comma"},
                                {"1.000,5", "comma", 5},
                                {"1.000,500", "comma"},
                                {"1.000.000", "point", 5},
                                {"1_00", "grouped"},
                                {"3,1416", "comma"},
                                {"12 34 56", "grouped"},
                                {"1 2345 678", "grouped"},
                                {"0.123 4567", "grouped"},
                                {"−§", "\"§\" has no meaning", 3},
                                {"1__000", "no meaning"},
                                {"1,", "no meaning", 1},
                                {"1, 000", "no meaning"},
                                {"1  000", "operator is missing", 3},
                                {"1\t000", "operator is missing"},
                                {"12\n34", "second number", 3},
                                {"0x", "radix 16"},
                                {"0b102", "radix 2", 4},
                                {"0o8", "radix 8"},
                                {"0x1.8", "point"},
                                {"1.5n", "not a number"},
                                {"1e", "not a number"},
                                {"1e2.5", "point"},
                                {"NaN", "\"NaN\" is not a number", 0},
                                {"2x3", "multiply with *", 1},
                                {std::string_view("1\0 2", 4), "no meaning", 1},
                                {"1\xff", "no meaning", 1},
                                {"\xc0\xb1", "no meaning", 0},
                                {"1 +\n2 +\n?", "at character 1 of line 3", 8},
                            });
}

TEST_CASE("operators bind as in mathematics") {
  check_readings(evaluated, {
                                {"1 + 2*3", "7"},
                                {"1 -2", "-1"},
                                {"10 - 3 - 2", "5"},
                                {"24/4/2", "3"},
                                {"24/4*2", "12"},
                                {"2^3^2", "512"},
                                {"-12^2", "-144"},
                                {"(-12)^2", "144"},
                                {"2^-1^2", "1/2"},
                                {"3.0**-2*3", "1/3"},
                                {"2*-3", "-6"},
                                {"--5", "5"},
                                {"0^0", "1"},
                                {"-3!", "-6"},
                                {"2^3!", "64"},
                                {"3!^2", "36"},
                                {"(3!)!", "720"},
                                {"2(3+4)", "14"},
                                {"(1+2)[3+4]", "21"},
                                {"6×7÷2·3", "63"},
                                {"2³¹ − 1", "2147483647"},
                                {"10⁻²", "1/100"},
                                {"0.1234*10^4", "1234"},
                                {"2^{10}", "1024"},
                                {"218 + 45 = ", "263"},
                                {"\\frac{1}{2}\\cdot\\left(3\\right)", "3/2"},
                                {"(-1)^(10^100+1)", "-1"},
                                {"0^(10^100)", "0"},
                                {"1^1e5000", "1"},
                                {"(2^5000 - 2^5000)^(10^9)", "0"},
                                {"(10^5000/10^5000)^(10^15)", "1"},
                                {"2^(2^5000/2^4999)", "4"},
                                {"(2^5000 - 2^5000 + 3)!", "6"},
                            });
  check_refusals(evaluated, {
                                {"5!!", "two ways", 2},
                                {"2²^3", "two ways"},
                                {"6/2(1+2)", "in the divisor", 3},
                                {"(2)3", "operator is missing", 3},
                                {"2\\frac{1}{2}", "operator is missing"},
                                {"2\n(3)", "operator is missing"},
                                {"1 +", "missing at the end", 3},
                                {"*2", "missing before", 0},
                                {"7//2", "missing before"},
                                {"()", "missing before"},
                                {"2*(1+2", "never closed", 2},
                                {"1)", "closes no bracket", 1},
                                {"(1]", "another kind", 2},
                                {"1 = 1", "no meaning"},
                                {"=", "missing"},
                                {"4^(1/2)", "exponent must be an integer", 3},
                                {"2.5!", "must be an integer"},
                                {"(-1)!", "n >= 0"},
                                {"1 + 1/(2-2)", "divisor is zero", 7, ErrorCode::division_by_zero},
                                {"0^-1", "0", 0, ErrorCode::division_by_zero},
                            });
}

TEST_CASE("mod takes all that is before it, and % only a product") {
  check_readings(evaluated, {
                                {"-7 mod 3", "2"},
                                {"-7 % 3", "2"},
                                {"5 + 7 mod 3", "0"},
                                {"5 + 7 % 3", "6"},
                                {"7 % 4 * 2", "6"},
                                {"10 % 6 / 2 % 3", "2"},
                                {"100 mod 7 mod 2", "0"},
                                {"7 MOD 1", "0"},
                                {"2^10 (mod 7)", "2"},
                                {"2^{10} \\pmod{7}", "2"},
                                {"2/3 mod 7", "3"},
                                {"3^-1 mod 7", "5"},
                                {"6/2 mod 4", "3"},
                                {"1/2 + 1/2 mod 2", "1"},
                                {"6/2 % 2", "1"},
                                {"2.5*2 mod 3", "2"},
                                {"10^9 + 8 mod 10^9 + 7", "1"},
                                {"-1 mod 1e9+7", "1000000006"},
                                {"-1 mod 119*2^23+1", "998244352"},
                                {"3^(10^30) mod 1000003", "143896"},
                                {"3^10^30 % 1000003", "143896"},
                                {"2*3^(10^30) - 3^(10^30) mod 1000003", "143896"},
                                {"(3^(10^15))^(10^15) mod 1000003", "143896"},
                                {"1 % 7 * 3^(10^30) % 1000003", "143896"},
                                {"(10^20)! mod 97", "0"},
                                {"96! mod 97", "96"},
                            });
  check_refusals(evaluated, {
                                {"17 mod 5 + 1", "where the modulus ends", 9},
                                {"7 mod 4 * 2", "where the modulus ends"},
                                {"7.5 % 5", "no remainder"},
                                {"7.5 mod 5", "no remainder"},
                                {"1/2 % 5", "no remainder"},
                                {"5 mod -3", "modulus", 6},
                                {"5 mod 2.5", "must be an integer"},
                                {"5 mod 0", "zero", 6, ErrorCode::division_by_zero},
                                {"1/0 mod 1", "zero", 2, ErrorCode::division_by_zero},
                                {"1/3 mod 15", "gcd", 0, ErrorCode::not_invertible},
                            });
}

TEST_CASE("random expressions have the value of their arithmetic, with and without a modulus") {
  Random random(1);
  for (int round = 0; round < 400; ++round) {
    const Written written = random_expression(random, 4);
    CAPTURE(written.text);
    CHECK(evaluate(written.text) == written.value);
    const Integer modulus = random.below(60) + 1;
    const std::string reduced = written.text + " mod " + modulus.to_string();
    if (try_mod_inverse(written.value.denominator(), modulus)) {
      CHECK(parse_integer(reduced) == mod_rational(written.value, modulus));
    } else {
      CHECK_FAILS(evaluate(reduced), not_invertible, "");
    }
  }
}

TEST_CASE("limits are checked before the work") {
  // Each has a legal part that would take many seconds and much memory to compute.
  for (const char* illegal :
       {"9^9^9^9", "1e999999999", "1e-999999999", "(10^9)!", "(10^5000)!", "2^2^5000", "(1001/1000)^(10^9)",
        "(3^(10^8))^9", "(3^(10^8)+1)^9", "3^(3*10^8)*3^(3*10^8)", "2^(9^9^9) mod 7", "1000000!^1000"}) {
    CAPTURE(std::string(illegal));
    CHECK_FAILS(evaluate(std::string("7^(10^8) + ") + illegal), limit_exceeded, "limit");
  }
  CHECK_FAILS(evaluate(repeated("7^(10^8)+", 100) + "1"), limit_exceeded, "in all");
  CHECK(error_of([] { evaluate("1 + 9^9^9"); })->position() == 4);
}

TEST_CASE("nesting is limited, and flat chains are not") {
  CHECK(parse_integer(repeated("(", 200) + "1" + repeated(")", 200)) == 1);
  CHECK(parse_integer(repeated("1^(", 200) + "1" + repeated(")", 200)) == 1);
  CHECK(parse_integer(repeated("(", 100) + "6" + repeated("*2/2 mod 8)", 100)) == 6);
  for (const char* opener : {"(", "1^", "\\frac{", "-("})
    CHECK_FAILS(evaluate(repeated(opener, 100000) + "1"), limit_exceeded, "nesting");
  constexpr int length = 50000;
  CHECK(parse_integer(repeated("1+", length) + "0") == length);
  CHECK(parse_integer(repeated("3*", length) + "1") == seminum::pow(3, length));
  CHECK(parse_integer(repeated("-", length) + "1") == 1);
  CHECK(parse_integer("5" + repeated("%7*1", length)) == 5);
  CHECK(parse_integer("5" + repeated(" mod 7", length)) == 5);
}

TEST_CASE("parse_integer and evaluate_digits need an integer") {
  CHECK(parse_integer("2.50e1") == 25);
  CHECK(parse_integer(factorial(3000).to_string()) == factorial(3000));
  CHECK_FAILS(parse_integer("0.0079"), invalid_input, "\"0.0079\" is not an integer");
  CHECK(evaluate_digits("-2^16 + 1", 16) == "-ffff");
  CHECK(evaluate_digits("777!").size() == 1911);
  CHECK_FAILS(evaluate_digits("7^(10^8)", 37), invalid_input, "radix");
}
