#include "seminum/rational/continued_fraction.hpp"

#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("fractions are rounded, reduced and written") {
  const Rational x(-5, 2);
  CHECK(x.ceil() == -2);
  CHECK(x.trunc() == -2);
  CHECK(x.round() == -3);
  CHECK(Rational(7, 3).round() == 2);
  CHECK(Rational().round() == 0);
  CHECK(mod(x, -2) == Rational(3, 2));
  CHECK(x.to_latex() == "-\\frac{5}{2}");
  CHECK(x.to_repeating() == "-2.5");
  CHECK(Rational(1, 6).to_repeating() == "0.1(6)");
  CHECK(Rational(1, seminum::pow(10, 300) + 1).to_repeating() ==
        "0.(" + std::string(300, '0') + std::string(300, '9') + ")");
  CHECK_FAILS(mod(x, 0), division_by_zero, "zero");
}

TEST_CASE("a continued fraction has the quotients of Euclid's algorithm") {
  Random random(15);
  for (const std::size_t limbs : {1, 2, 3, 5, 40, 700}) {
    for (int trial = 0; trial < (limbs < 100 ? 30 : 2); ++trial) {
      const Rational x(awkward_integer(random, limbs), awkward_natural(random, limbs));
      std::vector<Integer> quotients;
      for (Integer a = x.numerator(), b = x.denominator(); !b.is_zero();) {
        Division step = div_mod(a, b);
        quotients.push_back(step.quotient);
        a = std::exchange(b, std::move(step.remainder));
      }
      CHECK(continued_fraction(x) == quotients);
      if (limbs > 100) continue;
      const std::vector<Rational> all = convergents(x);
      CHECK(all.back() == x);
      const Rational& middle = all[all.size() / 2];
      if (middle.denominator() > 1) CHECK(best_approximation(x, middle.denominator()) == middle);
    }
  }
  CHECK(best_approximation(Rational(-1, 2), 1) == -1);
  CHECK_FAILS(best_approximation(1, 0), invalid_input, "at least 1");
}

TEST_CASE("the period of a square root solves Pell's equation") {
  CHECK(sqrt_continued_fraction(23).period == std::vector<Integer>{1, 3, 1, 8});
  CHECK(solve_pell(61) == PellSolution{1766319049, 226153980});
  for (int d = 1000000; d < 1000100; ++d) {
    const std::optional<PellSolution> solution = solve_pell(d);
    REQUIRE(solution.has_value() == (d != 1000000));
    if (solution) CHECK(solution->x * solution->x - solution->y * solution->y * d == 1);
  }
  CHECK_FAILS(solve_pell(-1), invalid_input, "negative");
}
