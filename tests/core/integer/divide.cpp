#include "integer/divide/divide.hpp"

#include "base/tuning.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("operators truncate and div_mod is Euclidean") {
  CHECK(Integer(-7) / 2 == -3);
  CHECK(Integer(-7) % 2 == -1);
  CHECK(div_mod(-7, 2).quotient == -4);
  CHECK(div_mod(-7, -2).quotient == 4);
  CHECK(div_mod(7, -2).quotient == -3);
  CHECK(div_mod(-7, -2).remainder == 1);
  CHECK(mod(-7, 5) == 3);
  CHECK(mod_word(-(Integer(1) << 64) - 1, std::uint64_t{1} << 32) == 0xffffffff);
  CHECK_FAILS(div_mod(1, 0), division_by_zero, "divided by zero");
  CHECK_FAILS(mod(1, 0), invalid_input, "at least 1");
  CHECK_FAILS(mod(1, -3), invalid_input, "-3");
}

TEST_CASE("both divisions recover a known quotient and remainder around the cut-over") {
  Random random(8);
  const std::size_t cut_over = tuning::divide_newton;
  for (const std::size_t size :
       {std::size_t{1}, std::size_t{2}, std::size_t{5}, cut_over / 2, cut_over - 1, cut_over, 4 * cut_over}) {
    for (std::size_t round = 0; round < 24 + 1000 / size; ++round) {
      const Integer divisor = awkward_natural(random, size);
      const Integer quotient = awkward_natural(random, random.below(round % 4 == 0 ? 7 * size : 2 * size));
      const Integer remainder = round % 3 == 0   ? 0
                                : round % 3 == 1 ? divisor - 1
                                                 : random_below(random, divisor);
      const Integer dividend = quotient * divisor + remainder;
      for (const Division& division : {divide_classical(dividend, divisor), divide_newton(dividend, divisor),
                                       Divisor(divisor).divide(dividend)}) {
        REQUIRE(division.quotient == quotient);
        REQUIRE(division.remainder == remainder);
      }
    }
  }
}
