#include "seminum/ring/rings.hpp"

#include "seminum/ring/counting_ring.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("the three rings of residues agree") {
  Random random(1);
  for (const std::uint64_t modulus : {1ULL, 2ULL, 26ULL, 998244353ULL, 4294967295ULL, 1ULL << 32}) {
    const WordResidues words(modulus);
    const Residues big(modulus);
    const CountingRing counting = CountingRing::residues(modulus);
    for (int round = 0; round < 200; ++round) {
      const Integer first = awkward_integer(random, 2);
      const Integer a = big.from_integer(first);
      const Integer b = big.from_integer(awkward_integer(random, 2));
      const std::uint32_t x = words.from_integer(first);
      const std::uint32_t y = words.from_integer(b);
      REQUIRE(big.add(a, b) == Integer(words.add(x, y)));
      REQUIRE(big.sub(a, b) == Integer(words.sub(x, y)));
      REQUIRE(big.mul(a, b) == Integer(words.mul(x, y)));
      REQUIRE(counting.sub(counting.mul(a, b), b) == Rational(words.sub(words.mul(x, y), y)));
      REQUIRE(big.try_inverse(a).value_or(0) == Integer(words.try_inverse(x).value_or(0)));
    }
    CHECK(counting.counts().multiplications == 200);
    CHECK(counting.counts().additions == 200);
  }
}

TEST_CASE("64-bit residues agree with those of any size") {
  Random random(2);
  const Integer top = Integer(1) << 64;
  std::vector<Integer> moduli{1, 2, 26, top, top - 1, top - 59, top >> 1, (top >> 1) + 1, (top >> 3) - 1};
  for (int round = 0; round < 40; ++round) moduli.push_back(abs(awkward_integer(random, 2)) % top + 1);
  for (const Integer& modulus : moduli) {
    const WideResidues wide(modulus);
    const Residues big(modulus);
    REQUIRE(wide.characteristic() == modulus);
    for (int round = 0; round < 100; ++round) {
      const Integer first = round == 0 ? -1 : awkward_integer(random, 5);
      const Integer a = big.from_integer(first);
      const Integer b = big.from_integer(round < 2 ? -1 : awkward_integer(random, 2));
      const std::uint64_t x = wide.from_integer(first);
      const std::uint64_t y = wide.from_integer(b);
      REQUIRE(a == Integer(x));
      REQUIRE(big.add(a, b) == Integer(wide.add(x, y)));
      REQUIRE(big.sub(a, b) == Integer(wide.sub(x, y)));
      REQUIRE(big.mul(a, b) == Integer(wide.mul(x, y)));
      REQUIRE(big.from_integer(Integer(~x) * top + y) == Integer(wide.reduce(~x, y)));
      REQUIRE(big.try_inverse(a).value_or(0) == Integer(wide.try_inverse(x).value_or(0)));
    }
  }
  CHECK_FAILS(WideResidues(top + 1), invalid_input, "more than 2^64");
  CHECK_FAILS(WideResidues(0), invalid_input, "at least 1");
  CHECK_FAILS(WideResidues(top).divide(1, 6), not_invertible, "= 2");
}

TEST_CASE("a ring names the value it cannot hold") {
  CHECK_FAILS(Integers::from_rational(Rational(3, 2)), invalid_input, "3/2 is not an integer");
  CHECK_FAILS(Integers::divide(3, 2), not_invertible, "dividing 3 by 2");
  CHECK_FAILS(WordResidues(6).divide(1, 4), not_invertible, "gcd(4, 6) = 2");
  CHECK_FAILS(Residues(0), invalid_input, "at least 1");
}
