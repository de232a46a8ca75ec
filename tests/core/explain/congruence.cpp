#include "seminum/explain/congruence.hpp"

#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("the steps of congruences") {
  using List = std::vector<Integer>;
  const auto remainders = explain::crt(List{2, 3, 2}, List{3, 5, 7});
  CHECK((integer_column(remainders.steps.tables[0], "x") == List{2, 8, 23}));
  const auto clash = explain::crt(List{1, 2, 0}, List{4, 6, 5});
  CHECK(!clash.result);
  CHECK((integer_column(clash.steps.tables[0], "gcd with M") == List{1, 2}));
  CHECK_FAILS(explain::crt(List{1}, List{Integer(1) << 200'000}), limit_exceeded, "in all");

  const auto congruence = explain::solve_congruence(6, 4, 10);
  CHECK((integer_column(congruence.steps.tables[1], "value") == List{2, 0, 2, 5, 4}));
  const auto line = explain::solve_diophantine(91, 35, 21);
  CHECK((integer_column(line.steps.tables[1], "x") == List{2, 6, 5, 1}));
  const auto fraction = explain::rational_reconstruct(68, 101);
  CHECK((fraction.result == Rational(2, 3)));
  CHECK((integer_column(fraction.steps.tables[0], "remainder") == List{101, 68, 33, 2}));
}

TEST_CASE("the steps of p-adic distances and of units") {
  CHECK(explain::padic_distance(17, 9, 2).result == Rational(1, 8));
  CHECK(explain::padic_distance(-3, -3, 2).result == Rational());
  CHECK((explain::units(10).result == std::vector<Integer>{1, 3, 7, 9}));
  CHECK_FAILS(explain::units(1001), limit_exceeded, "1001");
}
