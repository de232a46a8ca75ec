#include "seminum/integer/multiply.hpp"

#include "base/tuning.hpp"
#include "integer/multiply/digit_stream.hpp"
#include "seminum/base/limits.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("products") {
  for (const auto multiply : {mul_classical, mul_karatsuba, mul_fft}) {
    CHECK(multiply(218, -45) == -9810);
    CHECK(multiply(0, -45) == 0);
    const Integer ones = (Integer(1) << 6400) - 1;
    CHECK(multiply(ones, ones) == (Integer(1) << 12800) - (Integer(1) << 6401) + 1);
  }
  CHECK(product(std::vector<Integer>{2, -3, 5, 7, 11}) == -2310);
  CHECK(product({}) == 1);
}

TEST_CASE("every algorithm agrees with the classical one, balanced or not, around each cut-over") {
  Random random(6);
  std::vector<std::size_t> sizes{1, 2, 3, 5, 11, 12, 13, 700};
  for (const std::size_t cut_over : {tuning::mul_karatsuba, tuning::mul_fft, tuning::mul_fft_lopsided,
                                     tuning::square_karatsuba, tuning::square_fft}) {
    sizes.insert(sizes.end(), {cut_over - 1, cut_over, 2 * cut_over + 1});
  }
  for (const std::size_t size : sizes) {
    for (const std::size_t other : {size, size + 1, 2 * size - 1, 2 * size + 1, 5 * size + 3, 41 * size}) {
      const Integer a = awkward_natural(random, size);
      const Integer b = -awkward_natural(random, other);
      const Integer expected = mul_classical(a, b);
      REQUIRE(mul_karatsuba(a, b) == expected);
      REQUIRE(mul_fft(b, a) == expected);
      REQUIRE(a * b == expected);
      const Integer squared = mul_classical(a, Integer(a));
      REQUIRE(mul_classical(a, a) == squared);
      REQUIRE(mul_karatsuba(a, a) == squared);
      REQUIRE(mul_fft(a, a) == squared);
    }
  }
}

TEST_CASE("the FFT is exact at every small size and on digits of the largest norm") {
  Random random(7);
  for (std::size_t size = 1; size < 400; ++size) {
    const std::size_t width = 15 + size % 8;
    const Integer ones = ((Integer(1) << (size * limb_bits / width * width)) - 1) / ((1 << width) - 1);
    const Integer worst = ones * ((1 << (width - 1)) - 1);
    const Integer other = awkward_natural(random, size);
    REQUIRE(mul_fft(worst, worst) == mul_classical(worst, worst));
    REQUIRE(mul_fft(worst, other) == mul_classical(worst, other));
  }
}

TEST_CASE("carries and borrows cross every run of a long FFT product") {
  Random random(8);
  for (std::size_t size = 250; size < 40000; size += size / 5) {
    const std::size_t bits = size * limb_bits;
    const Integer ones = (Integer(1) << bits) - 1;
    const Integer other = awkward_natural(random, size);
    REQUIRE(mul_fft(ones, ones) == (ones << bits) - ones);
    REQUIRE(mul_fft(ones, ones + 2) == (Integer(1) << (2 * bits)) - 1);
    REQUIRE(mul_fft(ones, other) == (other << bits) - other);
  }
}

TEST_CASE("the narrowest digits are exact for the largest operands") {
  const std::size_t count = limits::working_bits / limbs::narrowest_digit + 1;
  const auto largest_square = static_cast<double>(1U << (2 * limbs::narrowest_digit - 2));
  CHECK(transform::rounds_exactly(transform::Shape::at_least(2 * count),
                                  static_cast<double>(count + 4) * largest_square));
}
