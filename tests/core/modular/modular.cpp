#include "seminum/modular/modular.hpp"

#include "base/tuning.hpp"
#include "integer/power/binary_power.hpp"
#include "modular/montgomery/montgomery.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("inverses") {
  CHECK(mod_inverse(5, 13) == 8);
  CHECK(mod_inverse(-50, 83) == 78);
  CHECK(mod_inverse(0, 1) == 0);
  CHECK(mod_rational(Rational(2, 3), 7) == 3);
  CHECK_FAILS(mod_inverse(3, 15), not_invertible, "3 has no inverse modulo 15, because gcd(3, 15) = 3");
  CHECK_FAILS(mod_inverse(3, 0), invalid_input, "at least 1");
  CHECK_FAILS(mod_rational(Rational(1, 2), 4), not_invertible, "2 has no inverse");
}

TEST_CASE("modular powers") {
  CHECK(mod_pow(0, 0, 1) == 0);
  CHECK(mod_pow(0, 0, 5) == 1);
  CHECK(mod_pow(3, -2, 11) == 5);
  CHECK(mod_pow(-2, 3, 16) == 8);
  CHECK(mod_pow(6, 70, Integer(1) << 70) == 0);
  CHECK(mod_pow(6, 69, Integer(1) << 70) == Integer(1) << 69);
  CHECK_FAILS(mod_pow(2, -1, 4), not_invertible, "gcd(2, 4)");
  CHECK_FAILS(mod_pow(3, Integer(1) << 500000, (Integer(1) << 500000) + 1), limit_exceeded, "limit");
  // The limit comes before the inverse, which here does not exist.
  CHECK_FAILS(mod_pow(2, -(Integer(1) << 500000), Integer(1) << 500000), limit_exceeded, "limit");
}

TEST_CASE("mod_pow agrees with squaring and dividing, for odd and even moduli of every size") {
  Random random(1);
  std::vector<std::size_t> sizes{tuning::mod_pow_barrett - 1, tuning::mod_pow_barrett};
  for (std::size_t size = 1; size < 140; size += 1 + size / 40) sizes.push_back(size);
  for (const std::size_t size : sizes) {
    for (std::size_t round = 0; round < 3 + 60 / size; ++round) {
      const Integer odd = (awkward_natural(random, size) >> 1 << 1) + 1;
      const Integer modulus = round % 3 == 2 ? odd << random.below(100) : odd;
      const Integer base = round % 4 == 3 ? modulus - 1 : awkward_integer(random, size + 1);
      const Integer exponent = awkward_natural(random, size < 6 ? 1 + random.below(30) : 1);
      const Integer expected = binary_power(
          mod(base, modulus), exponent, [&](const Integer& a, const Integer& b) { return a * b % modulus; });
      REQUIRE(mod_pow(base, exponent, modulus) == expected);
    }
  }
}

TEST_CASE("the fullest columns of the widest digits do not overflow") {
  using montgomery::widest;
  for (const std::size_t size :
       {std::size_t{60}, std::size_t{64}, std::size_t{72}, montgomery::most_widest_digits}) {
    // On both sides of the sum of digits from which they are made narrower.
    for (const std::size_t full_digits : {59, 62, 63}) {
      const std::size_t bits = size * widest - 2;
      const Integer modulus =
          (Integer(1) << (bits - 1)) + (Integer(1) << (std::min(full_digits, size - 1) * widest)) - 1;
      const Montgomery ring(modulus);
      // Its Montgomery form has every bit set.
      const Integer a =
          ((Integer(1) << (bits - 1)) - 1) * mod_inverse(Integer(1) << (size * widest), modulus) % modulus;
      const Montgomery::Residue x = ring.enter(a);
      Montgomery::Residue result = x;
      ring.multiply(result, result, x);
      REQUIRE(ring.leave(result) == a * a % modulus);
      ring.square(result, x);
      REQUIRE(ring.leave(result) == a * a % modulus);
    }
  }
}

TEST_CASE("windows of an exponent survive long runs of zeros") {
  for (std::size_t gap = 1; gap < 140; ++gap) {
    for (const Integer& exponent :
         {Integer(1) << gap, (Integer(45) << gap) + 1, (Integer(1) << (2 * gap)) + (Integer(7) << gap)}) {
      const Integer modulus = (Integer(1) << 89) - 1;
      REQUIRE(mod_pow(3, exponent, modulus) ==
              binary_power(Integer(3), exponent,
                           [&](const Integer& a, const Integer& b) { return a * b % modulus; }));
    }
  }
}

TEST_CASE("Montgomery residues follow plain ones through a long run of operations") {
  Random random(2);
  for (std::size_t bits = 2; bits < 5000; bits += 1 + bits / 300 * 37) {
    const Integer modulus = bits % 3 == 0
                                ? (Integer(1) << bits) - 1
                                : (Integer(1) << (bits - 1)) + (random_bits(random, bits - 2) << 1) + 1;
    const Montgomery ring(modulus);
    Integer a = modulus - 1;
    const Integer b = bits % 2 == 0 ? modulus - 1 : awkward_integer(random, bits / limb_bits + 1);
    Montgomery::Residue x = ring.enter(a);
    const Montgomery::Residue y = ring.enter(b);
    for (int step = 0; step < 24; ++step) {
      const std::uint64_t operation = random.below(5);
      if (operation == 0) ring.multiply(x, y, x);
      if (operation == 1) ring.square(x, x);
      if (operation == 2) ring.add(x, x, x);
      if (operation == 3) ring.subtract(x, x, y);
      if (operation == 4) ring.subtract(x, y, x);
      a = mod(operation == 0   ? a * b
              : operation == 1 ? a * a
              : operation == 2 ? a + a
              : operation == 3 ? a - b
                               : b - a,
              modulus);
    }
    REQUIRE(ring.leave(x) == a);
    REQUIRE(ring.equal(x, ring.enter(a)));
    REQUIRE_FALSE(ring.equal(x, ring.enter(a + 1)));
    ring.add(x, x, ring.enter(-a));
    REQUIRE(ring.is_zero(x));
  }
}
