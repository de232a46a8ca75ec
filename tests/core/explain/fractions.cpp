#include "seminum/explain/fractions.hpp"

#include "seminum/explain/multiplicative.hpp"
#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("steps on fractions give what the functions give") {
  for (const Rational& x :
       {Rational(), Rational(-3), Rational(-415, 93), Rational(7, 40), Rational(1, 1019)}) {
    CHECK(explain::to_repeating(x).result == x.to_repeating());
    CHECK(explain::continued_fraction(x).result == continued_fraction(x));
    CHECK(explain::convergents(x).result == convergents(x));
    for (const int bound : {1, 10, 600})
      CHECK(explain::best_approximation(x, bound).result == best_approximation(x, bound));
  }
  for (const int d : {0, 2, 49, 61, 1000099}) {
    CHECK(explain::sqrt_continued_fraction(d).result.period == sqrt_continued_fraction(d).period);
    CHECK(explain::solve_pell(d).result == solve_pell(d));
  }
  CHECK(count_of(explain::to_repeating(Rational(1, 28)).steps, "period") == 6);
}

TEST_CASE("steps of the multiplicative functions and of binomials") {
  CHECK(explain::moebius(30).result == -1);
  CHECK(explain::carmichael(720).result == 12);
  CHECK(explain::divisor_sum(1).result == 1);
  CHECK(explain::divisor_sum(12, 2).result == 210);
  CHECK(explain::binomial(10, 7).result == 120);
  CHECK(explain::binomial_mod(-2, 3, 7).result == 3);
  CHECK(integer_column(explain::binomial_mod(100, 30, 7).steps.tables[0], "k") ==
        std::vector<Integer>{0, 4, 2});
}
