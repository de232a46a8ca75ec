#include "base/logarithm.hpp"

#include <doctest/doctest.h>

namespace seminum {

TEST_CASE("binary logarithms and powers agree with those of <cmath>") {
  for (int exponent = -1074; exponent < 1024; ++exponent) {
    CHECK(binary_power(exponent) == std::ldexp(1, exponent));
    CHECK(binary_log(std::ldexp(1, exponent)) == exponent);
  }
  for (int step = -50000; step < 50000; ++step) {
    const double x = step / 511.0;
    const double power = std::exp2(x);
    CHECK(std::abs(binary_power(x) - power) <= 0x1p-51 * power);
    CHECK(std::abs(binary_log(power) - std::log2(power)) <= 0x1p-51 * std::abs(x));
  }
  CHECK(binary_log(0) == -HUGE_VAL);
  CHECK(binary_log(HUGE_VAL) == HUGE_VAL);
  CHECK(binary_power(-HUGE_VAL) == 0);
  CHECK(binary_power(HUGE_VAL) == HUGE_VAL);
}

}  // namespace seminum
