#include "seminum/explain/series.hpp"

#include "seminum/poly/series.hpp"
#include "seminum/sequence/find_recurrence.hpp"
#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("series steps: each function gives its result") {
  const CountingRing ring = CountingRing::rationals();
  const Rationals plain;
  const std::vector<Rational> f{0, 1, Rational(1, 2)};
  const std::vector<Rational> g{1, -4};
  const auto exponential = explain::poly::exp_series(ring, f, 8);
  CHECK(exponential.result == poly::exp_series(plain, f, 8));
  CHECK(count_of(exponential.steps, "newtonSteps") == 3);
  CHECK(explain::poly::log_series(ring, g, 6).result == poly::log_series(plain, g, 6));
  for (const Rational& exponent : {Rational(-5), Rational(1, 2)})
    CHECK(explain::poly::pow_series(ring, g, exponent, 6).result == poly::pow_series(plain, g, exponent, 6));
  CHECK(explain::poly::compose_series(ring, f, g, 2).result == poly::compose_series(plain, f, g, 2));
  CHECK(explain::poly::revert_series(ring, f, 7).result == poly::revert_series(plain, f, 7));
  CHECK(explain::poly::pow_series(CountingRing::residues(4), {0, 3, 1}, 2, 4).result ==
        std::vector<Rational>{0, 0, 1, 2});
  CHECK(explain::poly::pow_series(CountingRing::residues(2), {1, 1}, Rational(1, 3), 4).result ==
        std::vector<Rational>{1, 1, 1, 1});
  CHECK_FAILS(explain::poly::exp_series(ring, f, 257), limit_exceeded, "256");
}

TEST_CASE("series steps: modulo a polynomial, and resultants, where a divisor leads with no unit too") {
  CHECK(explain::poly::pow_mod(CountingRing::integers(), {0, 1}, -3, {-1, -1, 1}).result ==
        std::vector<Rational>{-3, 2});
  CHECK(explain::poly::inverse_mod(CountingRing::residues(4), {1, 2}, {1, 0, 1}).result ==
        std::vector<Rational>{1, 2});
  CHECK(explain::poly::resultant(CountingRing::integers(), {0, 1}, {7, -7, 0, 1}).result == Rational(7));
  CHECK(explain::poly::resultant(CountingRing::residues(4), {1, 0, 1}, {1, 2}).result == Rational(1));
}

TEST_CASE("series steps: Berlekamp-Massey and the half-gcd agree on every short sequence of three values") {
  for (std::size_t code = 1; code < 730; ++code) {
    std::vector<Integer> digits;
    for (std::size_t rest = code; rest > 1; rest /= 3) digits.emplace_back(rest % 3);
    const std::vector<Rational> terms(digits.begin(), digits.end());
    REQUIRE(explain::find_recurrence(CountingRing::rationals(), terms).result == find_recurrence(terms));
    const std::vector<Integer> residues = find_recurrence(digits, 3);
    REQUIRE(explain::find_recurrence(CountingRing::residues(3), terms).result ==
            std::vector<Rational>(residues.begin(), residues.end()));
  }
}
