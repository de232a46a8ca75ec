#include "base/tuning.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/multiply.hpp"
#include "support/gmp.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("bit operators agree with GMP") {
  Random random(13);
  for (int round = 0; round < 4000; ++round) {
    const Integer a = awkward_integer(random, 7);
    const Integer b = awkward_integer(random, 7);
    REQUIRE((a & b) == by_gmp(mpz_and, a, b));
    REQUIRE((a | b) == by_gmp(mpz_ior, a, b));
    REQUIRE((a ^ b) == by_gmp(mpz_xor, a, b));
    REQUIRE(~a == by_gmp(mpz_com, a));
  }
}

TEST_CASE("sums, products, quotients and shifts agree with GMP") {
  Random random(1);
  for (const std::size_t size : {2, 6, 50, 300, 2500}) {
    for (std::size_t round = 0; round < 30 + 3000 / size; ++round) {
      const Integer a = awkward_integer(random, 2 * size);
      const Integer b = awkward_integer(random, size);
      REQUIRE(a + b == by_gmp(mpz_add, a, b));
      REQUIRE(a - b == by_gmp(mpz_sub, a, b));
      REQUIRE(a * b == by_gmp(mpz_mul, a, b));
      REQUIRE(square(a) == by_gmp(mpz_mul, a, a));
      REQUIRE((a < b) == (mpz_cmp(Gmp(a), Gmp(b)) < 0));
      const std::size_t bits = random.below(40 * size);
      REQUIRE((a << bits) == by_gmp([&](mpz_ptr to, mpz_ptr from) { mpz_mul_2exp(to, from, bits); }, a));
      REQUIRE((a >> bits) == by_gmp([&](mpz_ptr to, mpz_ptr from) { mpz_tdiv_q_2exp(to, from, bits); }, a));
      if (b.is_zero()) continue;
      REQUIRE(a / b == by_gmp(mpz_tdiv_q, a, b));
      REQUIRE(a % b == by_gmp(mpz_tdiv_r, a, b));
      REQUIRE(div_mod(a, b).remainder == by_gmp(mpz_mod, a, b));
    }
  }
}

TEST_CASE("large products agree with GMP, on the digits worst for the FFT too") {
  Random random(2);
  for (const std::size_t size : {4096, 32768, 100000}) {
    const Integer a = random_bits(random, size * limb_bits);
    const Integer b = random_bits(random, size * limb_bits);
    REQUIRE(a * b == by_gmp(mpz_mul, a, b));
    // Every digit of this width is as far from zero as a balanced digit can be.
    for (std::size_t width = 14; width <= 18; ++width) {
      const Integer ones = ((Integer(1) << (size * limb_bits / width * width)) - 1) / ((1 << width) - 1);
      const Integer worst = ones * ((1 << (width - 1)) - 1);
      REQUIRE(square(worst) == by_gmp(mpz_mul, worst, worst));
      REQUIRE(worst * (worst + 1) == by_gmp(mpz_mul, worst, worst + 1));
    }
  }
}

TEST_CASE("a product large enough to wrap around agrees with GMP") {
  Random random(5);
  const Integer a = random_bits(random, 18'000'000);
  const Integer b = random_bits(random, 18'000'000);
  REQUIRE(a * b == by_gmp(mpz_mul, a, b));
}

TEST_CASE("text agrees with GMP in every radix") {
  Random random(3);
  for (int radix = 2; radix <= 36; ++radix) {
    for (const std::size_t size : {3, 100, radix == 10 ? 20000 : 1500}) {
      const Integer a = awkward_integer(random, size);
      std::string expected(mpz_sizeinbase(Gmp(a), radix) + 2, '\0');
      mpz_get_str(expected.data(), radix, Gmp(a));
      expected.erase(expected.find('\0'));
      REQUIRE(a.to_string(radix) == expected);
      REQUIRE(Integer::from_string(expected, radix) == a);
    }
  }
}

TEST_CASE("gcd and its cofactors agree with GMP") {
  Random random(4);
  for (const std::size_t size :
       {std::size_t{3}, std::size_t{40}, 2 * tuning::half_gcd, 3 * tuning::gcd_by_halves}) {
    for (std::size_t round = 0; round < 8 + 3000 / size; ++round) {
      const Integer common = awkward_natural(random, 1 + random.below(size / 2));
      const Integer a = awkward_integer(random, size) * common;
      const Integer b = awkward_natural(random, size) * common;
      Gmp g;
      Gmp x;
      Gmp y;
      mpz_gcdext(g, x, y, Gmp(a), Gmp(b));
      const Bezout bezout = xgcd(a, b);
      REQUIRE(gcd(a, b) == g.integer());
      REQUIRE(bezout.g == g.integer());
      REQUIRE(bezout.x == x.integer());
      REQUIRE(bezout.y == y.integer());
      REQUIRE(lcm(a, b) == by_gmp(mpz_lcm, a, b));
    }
  }
}
