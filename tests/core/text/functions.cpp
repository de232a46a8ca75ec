#include "cases.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("functions are exact, in any case") {
  check_readings(evaluated, {{"abs(-3/4)", "3/4"},
                             {"floor(-7/2)", "-4"},
                             {"ceil(-7/2)", "-3"},
                             {"Ceil(7/2) + FLOOR(2)", "6"},
                             {"gcd(120,180)", "60"},
                             {"GCD[12, 18, -8]", "2"},
                             {"gcd(120,180,240)", "60"},
                             {"gcd(1000,250, 15)", "5"},
                             {"gcd(1 000, 1_500)", "500"},
                             {"lcm(4, 6, 10)", "60"},
                             {"pow(10, 3) - gcd(12, 18)", "994"},
                             {"pow(2/3, -2)", "9/4"},
                             {"pow(3, 10^30, 1000003)", "143896"},
                             {"pow(3, 10^30) mod 1000003", "143896"},
                             {"factorial(77)/factorial(80)", "1/492960"},
                             {"binomial(52, 5)", "2598960"},
                             {"binomial(3, 5)", "0"},
                             {"\\binom{5}{2}", "10"},
                             {"isqrt(99)", "9"},
                             {"sqrt(144/25)", "12/5"},
                             {"sqrt(0.25)", "1/2"},
                             {"sqrt(0)", "0"},
                             {"\\sqrt{16}", "4"},
                             {"2√9 + √(4)", "8"},
                             {"2 sqrt(4)^3", "16"},
                             {"-abs(-2)^2", "-4"},
                             {"gcd(lcm(4,6),(2+6)) + 1,000", "1004"},
                             {"2^abs(-3)", "8"},
                             {"floor(7/2) mod 2", "1"},
                             {"gcd(2^5000, 6^10)", "1024"}});
  check_refusals(evaluated, {{"1 + sqrt(2)", "no exact square root", 4},
                             {"sqrt(-4)", "no exact square root"},
                             {"sqrt(4/3)", "no exact"},
                             {"isqrt(-1)", "negative"},
                             {"isqrt(2.5)", "must be an integer"},
                             {"gcd(4, 1/2)", "must be an integer", 7},
                             {"gcd(1,000, 25)", "parts arguments", 5},
                             {"gcd(1,000)", "parts arguments"},
                             {"gcd(25, 1,500)", "parts arguments"},
                             {"abs(1,500)", "one argument"},
                             {"gcd(120 180)", "two arguments or more"},
                             {"binomial(5)", "two arguments"},
                             {"pow(2, 3, 5, 7)", "two arguments"},
                             {"gcd()", "missing"},
                             {"gcd(4,)", "missing"},
                             {"gcd(4, 6", "never closed", 3},
                             {"gcd((4, 6), 2)", "no meaning"},
                             {"sqrt 4", "brackets"},
                             {"\\sqrt[4]{16}", "brackets"},
                             {"sin(0)", "\"sin\""},
                             {"6/2sqrt(4)", "in the divisor"},
                             {"abs(1 1/2)", "two ways"}});
}

TEST_CASE("functions keep to the limits") {
  for (const char* illegal :
       {"pow(9, pow(9, 99))", "factorial(10^9)", "gcd(9^9^9^9, 2) mod 7", "9^9^abs(-99)"})
    CHECK_FAILS(evaluate(std::string("7^(10^8) + ") + illegal), limit_exceeded, "limit");
  CHECK_FAILS(evaluate("binomial(10^12, 10^11)"), limit_exceeded, "limit");
  CHECK(evaluate(repeated("abs(", 200) + "1" + repeated(")", 200)) == 1);
  CHECK(evaluate(repeated("abs(", 100) + "6" + repeated("*2/2 mod 8)", 100)) == 6);
  for (const char* opener : {"abs(", "√", "gcd(1,", "\\binom{"})
    CHECK_FAILS(evaluate(repeated(opener, 100000) + "1"), limit_exceeded, "nesting");
}
