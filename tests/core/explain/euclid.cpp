#include "seminum/explain/euclid.hpp"

#include "seminum/base/limits.hpp"
#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("the table of extended Euclid") {
  const auto [result, steps] = explain::xgcd(91, 35);
  CHECK(result.g == 7);
  CHECK(count_of(steps, "divisions") == 4);
  CHECK(count_of(steps, "worstCaseDivisions") == 8);
  CHECK(integer_column(steps.tables[0], "remainder") == std::vector<Integer>{91, 35, 21, 14, 7, 0});
  CHECK(integer_column(steps.tables[0], "quotient") == std::vector<Integer>{2, 1, 1, 2});
  CHECK(integer_column(steps.tables[0], "x") == std::vector<Integer>{1, 0, 1, -1, 2, -5});
  CHECK(integer_column(steps.tables[0], "y") == std::vector<Integer>{0, 1, -2, 3, -5, 13});
}

TEST_CASE("steps of gcd and of an inverse") {
  const auto three = explain::gcd(std::vector<Integer>{12, -18, 27});
  CHECK(three.result == 3);
  CHECK(three.steps.tables.size() == 2);
  CHECK(explain::mod_inverse(-50, 83).result == 78);
  CHECK_FAILS(explain::mod_inverse(3, 15), not_invertible, "gcd(3, 15) = 3");
  CHECK_FAILS(explain::xgcd(Integer(1) << 200000, 3), limit_exceeded, "steps");
}

TEST_CASE("long tables are cut short and still counted") {
  Random random(1);
  const auto [result, steps] = explain::xgcd(random_bits(random, 4000), random_bits(random, 4000));
  CHECK(steps.truncated);
  CHECK(steps.tables[0].rows.size() == limits::step_rows);
  CHECK(count_of(steps, "divisions") > 2000);
}

TEST_CASE("the steps of an lcm") {
  const Integer values[] = {12, -18, 27};
  CHECK(explain::lcm(values).steps.lines.back().text == "lcm(12, -18, 27) = 108");
}
