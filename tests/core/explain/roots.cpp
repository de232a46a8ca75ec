#include "seminum/explain/roots.hpp"

#include "seminum/explain/closed_form.hpp"
#include "seminum/explain/sequence.hpp"
#include "seminum/matrix/eigenvalues.hpp"
#include "seminum/text/polynomial.hpp"
#include "seminum/text/recurrence.hpp"
#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("lines of roots and factors") {
  using Algorithm = explain::poly::RootsAlgorithm;
  const auto f = poly::parse(Integers{}, "2x (x - 2)^2 (2x + 1)(x^4 + 4)");
  for (const Algorithm algorithm : {Algorithm::automatic, Algorithm::trial}) {
    CHECK(explain::poly::roots(Integers{}, f, algorithm).steps.lines.back().text == "x = 0 or x = 2");
    CHECK(explain::poly::roots(Residues(12), f, algorithm).result == poly::roots(Residues(12), f));
    CHECK(explain::poly::factor(Integers{}, f, {}, algorithm).result.factors ==
          poly::factor(Integers{}, f).factors);
    CHECK(explain::poly::factor(Residues(7), f, {}, algorithm).result.factors ==
          poly::factor(Residues(7), f).factors);
    const std::vector<Rational> g{Rational(-1, 8), 0, Rational(1, 2)};
    CHECK(explain::poly::roots(Rationals{}, g, algorithm).steps.lines.back().text == "x = -1/2 or x = 1/2");
    CHECK(explain::poly::factor(Rationals{}, g, {}, algorithm).result.unit == Rational(1, 2));
  }
}

TEST_CASE("lines of roots beyond the ring") {
  const std::vector<Rational> f{-2, 0, 1};
  CHECK(explain::poly::hensel_lift(f, 3, 7, 3).steps.lines.back().text == "108 = 3 + 1 * 7 + 2 * 7^2");
  CHECK(explain::poly::complex_roots(f).steps.lines.back().text == "x_2 ~= 1.41421");
  CHECK(explain::poly::real_roots(f, 6).steps.lines.back().text == "1.414213 < x_2 < 1.414214");
  CHECK(explain::poly::newton_iterates(f, 1, 5, 6).steps.lines.back().text.ends_with("~= 1.414214"));
  const auto g = poly::parse(Rationals{}, "(x^3 - x - 1)(x^2 - 8)^2 (x - 3)");
  CHECK(explain::poly::exact_roots(g).result.size() == 6);
  CHECK(explain::poly::real_roots(g, 3).result.size() == 4);
  CHECK(matrix::eigenvalues({{1, 2}, {1, 1}})[1].text == "1 + sqrt(2)");
}

TEST_CASE("lines of recurrences") {
  const auto formula = [](const char* rule, const std::vector<Rational>& first) {
    const auto [coefficients, initial] = parse_recurrence(rule, first);
    return explain::recurrence_closed_form(coefficients, initial).steps.lines.back().text;
  };
  CHECK(formula("T_n = 2T_(n-1) + 1", {0}) == "x_n = 2^n - 1");
  CHECK(formula("s(n) = s(n-1) + n", {0}) == "x_n = 1/2 * n + 1/2 * n^2");
  CHECK(formula("a(n+2) = a(n+1) + a(n)", {2, 1}) == "x_n = ((1 + sqrt(5))/2)^n + ((1 - sqrt(5))/2)^n");
  CHECK(formula("a(n) = 2a(n-3)", {3, 0, 0}).starts_with("x_n = cbrt(2)^n + "));
  CHECK_FAILS(parse_recurrence("a(n) = a(n-1) a(n-2)", {1, 1}), invalid_input, "not linear");
  CHECK(explain::fibonacci(-10).steps.lines.back().text == "F_(-10) = -55");
  CHECK(explain::linear_recurrence({1, 1}, {0, 1}, 10, 7).steps.lines.back().text ==
        "x_10 = 6 * 1 + 6 * 0 = 6 (mod 7)");
}
