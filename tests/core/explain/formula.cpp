#include "explain/formula.hpp"

#include <doctest/doctest.h>

using seminum::explain::formula;

TEST_CASE("formula: parentheses where the neighbours call for them") {
  const seminum::Rational half(1, 2);
  CHECK(formula("{} * {} - {}", {-2, "x + 1", -3}) == "-2 * (x + 1) - (-3)");
  CHECK(formula("{} + {} - {}", {1, "x + 1", "x + 1"}) == "1 + x + 1 - (x + 1)");
  CHECK(formula("{}^{} + {}^{}", {-2, 3, half, "n + 1"}) == "(-2)^3 + (1/2)^(n + 1)");
  CHECK(formula("{} / {} = {}x", {half, "2x", half}) == "(1/2) / (2x) = (1/2)x");
  CHECK(formula("{}{} = {}", {"x - 2", "x - 3", "x^2 - 5x + 6"}) == "(x - 2)(x - 3) = x^2 - 5x + 6");
  CHECK(formula("gcd({}, {}) = {}", {-4, "a + b", 0.25}) == "gcd(-4, a + b) = 0.25");
}
