#include "integer/multiply/kept_factor.hpp"

#include "base/tuning.hpp"
#include "integer/multiply/digit_stream.hpp"
#include "seminum/integer/multiply.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

Integer signed_factor(Random& random, std::size_t size) {
  const Integer magnitude = awkward_natural(random, size);
  return random.below(2) == 0 ? magnitude : -magnitude;
}

/// Every digit of this width is as far from zero as a balanced digit can be.
Integer heaviest_digits(std::size_t size, unsigned width) {
  const std::size_t bits = size * limb_bits / width * width;
  return ((Integer(1) << bits) - 1) / ((1 << width) - 1) * ((1 << (width - 1)) - 1);
}

}  // namespace

TEST_CASE("a kept factor serves products of changing sizes and signs") {
  Random random(41);
  for (const std::size_t size :
       {tuning::kept_fft - 1, tuning::kept_fft + 1, std::size_t{90}, std::size_t{400}}) {
    for (int round = 0; round < 6; ++round) {
      const KeptFactor factor(signed_factor(random, size));
      for (const std::size_t other :
           {size, size, size - 2, size + size / 3, 5 * size, 7 * size, size / 2, std::size_t{0}}) {
        const Integer x = signed_factor(random, other);
        REQUIRE(factor.times(x) == mul_karatsuba(x, factor.value()));
      }
    }
  }
}

TEST_CASE("a residual is right up to its bound, however far the product wraps around") {
  Random random(42);
  for (std::size_t size = tuning::kept_fft - 1; size < 130; ++size) {
    const KeptFactor factor(awkward_natural(random, size));
    const std::size_t bits = size * limb_bits - random.below(4);
    const Integer largest = (Integer(1) << bits) - 1;
    for (const Integer& rest :
         {Integer(0), Integer(1), Integer(-1), largest, -largest, random_bits(random, bits)}) {
      const Integer x = awkward_natural(random, 3 + random.below(size + 3));
      const Integer target = mul_classical(x, factor.value()) + rest;
      REQUIRE(factor.residual(target, x, bits) == rest);
      REQUIRE(factor.residual(-target, x, bits) == rest);
    }
  }
}

TEST_CASE("dot products share their transforms, also when the terms cancel or are zero") {
  Random random(43);
  for (int round = 0; round < 120; ++round) {
    const std::size_t size = tuning::kept_fft + random.below(100);
    const auto entry = [&] {
      return KeptFactor(signed_factor(random, random.below(8) == 0 ? 0 : size - random.below(3)));
    };
    const KeptFactor row[2] = {entry(), entry()};
    const KeptFactor column[2] = {entry(), entry()};
    const KeptFactor normal[2] = {KeptFactor(row[1].value()), KeptFactor(-row[0].value())};
    REQUIRE(dot_product(row, column) == mul_classical(row[0].value(), column[0].value()) +
                                            mul_classical(row[1].value(), column[1].value()));
    REQUIRE(dot_product(row, normal) == 0);
    REQUIRE(dot_product(row, row) ==
            mul_classical(row[0].value(), row[0].value()) + mul_classical(row[1].value(), row[1].value()));
  }
}

TEST_CASE("digits too heavy for a kept transform still give exact sums") {
  for (const std::size_t size : {30, 70, 200, 500}) {
    for (unsigned width = 17; width <= limbs::widest_digit; ++width) {
      const Integer heavy = heaviest_digits(size, width);
      const Integer square = mul_karatsuba(heavy, heavy);
      const KeptFactor pair[2] = {KeptFactor(heavy), KeptFactor(heavy)};
      REQUIRE(dot_product(pair, pair) == square * 2);
      REQUIRE(pair[0].times(heavy) == square);
      REQUIRE(pair[0].residual(square - 5, heavy, size * limb_bits) == -5);
    }
  }
}
