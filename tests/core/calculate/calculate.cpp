#include "seminum/calculate/calculate.hpp"

#include <doctest/doctest.h>

#include <random>

#include "seminum/base/error.hpp"

using seminum::calculate;

TEST_CASE("calculate: one of each kind") {
  CHECK(calculate("factor(360)").text == "2^3 * 3^2 * 5");
  CHECK(std::get<seminum::Rational>(calculate("phi(36) + C(10, 3)").value.item) == 132);
  CHECK(calculate("1/(1 + sqrt(2))").text == "-1 + sqrt(2)");
  CHECK(calculate("(x + y)^2").text == "x^2 + 2x*y + y^2");
  CHECK(calculate("x^2 = 4").text == "x = -2 or x = 2");
  CHECK(calculate("x + y = 3").text == "x = 3 - t, y = t");
  CHECK(calculate("x = 2 (mod 3), x = 3 (mod 5)").text == "x = 8 (mod 15)");
  CHECK(calculate("[[1, 2], [3, 4]]^-1").text == "[[-2, 1], [3/2, -1/2]]");
  CHECK(calculate("1 2\n3 4").text == "[[1, 2], [3, 4]]");
}

TEST_CASE("calculate: any run of tokens is answered, or refused with a place in the text") {
  const char* const tokens[] = {
      "(",      ")",    "[",       "]",      ",",        ";",      "=",
      "+",      "-",    "*",       "/",      "^",        " mod ",  " ",
      "0",      "2",    "3",       "x",      "y",        "i",      "'",
      "gcd(",   "det(", "factor(", "solve(", "sqrt(",    " or ",   "[[1, 2], [3, 4]]",
      "[]",     "\n",   "crt(",    "max(",   "inverse(", "roots(", "xy",
      "(mod 6)"};
  std::mt19937 random(1);
  int answered = 0;
  for (int trial = 0; trial < 6000; ++trial) {
    std::string text;
    int open = 0;
    for (auto count = 1 + random() % 6; count > 0; --count) {
      text += tokens[random() % std::size(tokens)];
      open += text.back() == '(' ? 1 : 0;
    }
    if (trial % 2 == 0) text.append(open, ')');
    CAPTURE(text);
    try {
      REQUIRE(!calculate(text).text.empty());
      ++answered;
    } catch (const seminum::Error& error) {
      REQUIRE(error.position().value_or(0) <= text.size());
    }
  }
  CHECK(answered > 200);
}
