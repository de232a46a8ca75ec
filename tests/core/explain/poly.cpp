#include "seminum/explain/poly.hpp"

#include "seminum/text/polynomial.hpp"
#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

std::vector<Rational> explained_poly(const char* text) {
  return poly::parse(CountingRing::rationals(), text);
}

template <class Result>
std::string poly_conclusion(const explain::Explained<Result>& explained) {
  REQUIRE_FALSE(explained.steps.lines.empty());
  for (const explain::Table& table : explained.steps.tables) CHECK_FALSE(table.id.empty());
  return explained.steps.lines.back().text;
}

}  // namespace

TEST_CASE("lines of polynomial products") {
  const auto f = explained_poly("x^2 + 1");
  const auto g = explained_poly("2x^2 - x + 1");
  const std::string product = "(x^2 + 1) * (2x^2 - x + 1) = 2x^4 - x^3 + 3x^2 - x + 1";
  for (const auto algorithm :
       {poly::MulAlgorithm::classical, poly::MulAlgorithm::karatsuba, poly::MulAlgorithm::fft}) {
    CHECK(poly_conclusion(explain::poly::mul(CountingRing::integers(), f, g, algorithm)) == product);
    CHECK(poly_conclusion(explain::poly::mul(CountingRing::residues(7), f, {}, algorithm)) ==
          "(x^2 + 1) * 0 = 0 (mod 7)");
    CHECK(explain::poly::mul(CountingRing::rationals(), explained_poly("x/2"), g, algorithm).result ==
          explained_poly("x^3 - x^2/2 + x/2"));
  }
  CHECK(poly_conclusion(explain::poly::mul_at_points(CountingRing::integers(), f, g, {-1, 0, 1})) == product);
  CHECK_FAILS(explain::poly::mul_at_points(CountingRing::residues(3), f, f, {}), invalid_input,
              "5 different points");
  CHECK(poly_conclusion(explain::poly::pow(CountingRing::residues(3), f, 3)) ==
        "(x^2 + 1)^3 = x^6 + 1 (mod 3)");
}

TEST_CASE("lines of polynomial division and gcd") {
  const auto f = explained_poly("x^3 - 1");
  const auto g = explained_poly("2x^2 - 2");
  for (const auto algorithm : {poly::DivAlgorithm::classical, poly::DivAlgorithm::newton}) {
    CHECK(poly_conclusion(explain::poly::div_rem(CountingRing::rationals(), f, explained_poly("x + 1"),
                                                 algorithm)) == "x^3 - 1 = (x^2 - x + 1) * (x + 1) + (-2)");
    CHECK(explain::poly::div_rem(CountingRing::rationals(), g, f, algorithm).result.remainder == g);
  }
  CHECK(poly_conclusion(explain::poly::gcd(CountingRing::integers(), f, g)) == "gcd(f, g) = x - 1");
  CHECK(poly_conclusion(explain::poly::gcd(CountingRing::integers(), g, {})) == "gcd(f, g) = 2x^2 - 2");
  CHECK(poly_conclusion(explain::poly::xgcd(CountingRing::rationals(), f, g)).ends_with(" = x - 1"));
  CHECK(poly_conclusion(explain::poly::xgcd(CountingRing::residues(5), {}, {})).ends_with(" = 0 (mod 5)"));
}

TEST_CASE("lines of Newton's iteration on series") {
  CHECK(poly_conclusion(
            explain::poly::inverse_series(CountingRing::integers(), explained_poly("1 - x - x^2"), 5)) ==
        "1 / (1 - x - x^2) = 1 + x + 2x^2 + 3x^3 + 5x^4 + ...");
  const std::vector<std::vector<Rational>> catalan{explained_poly("1"), explained_poly("-1"),
                                                   explained_poly("x")};
  CHECK(poly_conclusion(explain::poly::series_root(CountingRing::integers(), catalan, 1, 5)) ==
        "y = 1 + x + 2x^2 + 5x^3 + 14x^4 + ...");
}

TEST_CASE("lines of evaluation, interpolation and moved terms") {
  const CountingRing ring = CountingRing::rationals();
  const auto f = explained_poly("2x^2 - x + 1");
  CHECK(poly_conclusion(explain::poly::evaluate(ring, f, -1)) == "f(-1) = 4");
  CHECK(poly_conclusion(explain::poly::evaluate_many(ring, {}, {1, 2})) == "f(2) = 0");
  CHECK(poly_conclusion(explain::poly::compose(ring, f, explained_poly("x + 1"))) ==
        "f(x + 1) = 2x^2 + 3x + 2");
  CHECK(poly_conclusion(explain::poly::interpolate(ring, {-1, 0, 1, 2}, {4, 1, 2, 7})) ==
        "f(x) = 2x^2 - x + 1");
  CHECK(poly_conclusion(explain::poly::derivative(ring, f)) == "(2x^2 - x + 1)' = 4x - 1");
  CHECK(poly_conclusion(explain::poly::reverse(ring, f)) == "x^2 * f(1/x) = x^2 - x + 2");
}

TEST_CASE("polynomial steps go on to their result once the lines are full") {
  const std::vector<Rational> ones(60, Rational(1));
  const auto product = explain::poly::mul(CountingRing::integers(), ones, ones);
  CHECK(product.steps.lines_truncated);
  CHECK(product.result[59] == 60);
}
