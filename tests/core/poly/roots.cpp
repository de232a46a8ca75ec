#include "seminum/poly/roots.hpp"

#include "from_roots.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/poly/evaluate.hpp"

using namespace seminum;
using testing::fraction_poly;
using testing::from_roots;
using testing::whole_poly;

TEST_CASE("roots modulo small numbers agree with trying every residue") {
  Random random(11);
  for (const std::uint32_t m : {1, 2, 3, 4, 8, 12, 13, 27, 64, 97, 125, 243, 256, 360}) {
    const WordResidues ring(m);
    for (int round = 0; round < 30; ++round) {
      // Close roots and small constants make multiple roots common.
      poly::Poly<WordResidues> f(random.below(4) + 1);
      for (std::uint32_t& term : f) term = random.below(m);
      std::vector<std::uint32_t> planted(random.below(6));
      for (std::uint32_t& root : planted) root = random.below(5) * (1 + round % 3) % m;
      f = poly::add(ring, poly::mul(ring, f, from_roots(ring, planted)), {ring.reduce(round % 4 * 8)});

      std::vector<std::uint32_t> expected;
      for (std::uint32_t x = 0; x < m; ++x) {
        if (poly::evaluate(ring, f, x) == 0) expected.push_back(x);
      }
      CHECK(poly::roots(ring, f) == expected);
    }
  }
}

TEST_CASE("planted roots are found modulo large primes") {
  Random random(12);
  // All but the first are 3 modulo 4, where x^2 + 1 has no root.
  const Integer primes[] = {998244353, 1000000007, 4294967291, 4294967311, (Integer(1) << 127) - 1};
  for (const Integer& prime : primes) {
    const Residues field(prime);
    for (const std::size_t count : {1, 2, 9, prime.bit_length() <= 32 ? 300 : 20}) {
      std::vector<Integer> planted(count);
      for (Integer& root : planted) root = random_below(random, prime);
      const auto rootless = poly::parse(field, prime == 998244353 ? "x^2 - 3" : "x^2 + 1");
      const auto f = poly::mul(field, from_roots(field, planted), rootless);
      std::sort(planted.begin(), planted.end());
      CHECK(poly::roots(field, poly::mul(field, f, f)) == planted);
    }
  }
}

TEST_CASE("roots modulo large prime powers") {
  const Integer power = Integer(1) << 200;
  const Integer half = power >> 1;
  CHECK(poly::roots(Residues(power), {power - 1, 0, 1}) ==
        std::vector<Integer>{1, half - 1, half + 1, power - 1});
  CHECK(poly::roots(Residues(power), {half, 0, 1}).empty());
}

TEST_CASE("too many roots are refused, unless another prime leaves none") {
  const Integer power = Integer(1) << 200;
  CHECK_FAILS(poly::roots(Residues(power), {0, 0, 1}), limit_exceeded, "roots is past the limit");
  CHECK_FAILS(poly::roots(Residues(1000000007), {}), limit_exceeded, "1000000007 roots");
  CHECK(poly::roots(Residues(power * 3), {power, 0, 1}).empty());
}

TEST_CASE("integer and rational roots") {
  CHECK(poly::roots(Integers{}, whole_poly("x^3 (2x - 1)(x + 7)^2 (x^2 - 2)")) ==
        std::vector<Integer>{-7, 0});
  CHECK(poly::roots(Rationals{}, fraction_poly("8x^3 - 26x^2 + 3x + 9")) ==
        std::vector<Rational>{{-1, 2}, {3, 4}, 3});
  // This has a root modulo every prime.
  CHECK(poly::roots(Integers{}, whole_poly("(x^2 - 13)(x^2 - 17)(x^2 - 221)")).empty());
  CHECK(poly::roots(Integers{}, {5}).empty());
  CHECK_FAILS(poly::roots(Integers{}, {}), invalid_input, "zero");

  Random random(13);
  for (int round = 0; round < 40; ++round) {
    std::vector<Rational> planted;
    for (std::size_t count = 1 + random.below(6); count > 0; --count)
      planted.emplace_back(testing::awkward_integer(random, 3),
                           testing::awkward_natural(random, 1 + round % 3));
    const auto f =
        poly::mul(Rationals{}, from_roots(Rationals{}, planted), fraction_poly("(x^3 - 2)(x^2 - 5)/7"));
    std::sort(planted.begin(), planted.end());
    planted.erase(std::unique(planted.begin(), planted.end()), planted.end());
    CHECK(poly::roots(Rationals{}, f) == planted);
  }
}

TEST_CASE("hensel_lift gives the root above a simple one") {
  for (const std::size_t k : {1, 2, 3, 20, 257}) {
    const Integer root = poly::hensel_lift({-2, 0, 1}, -4, 7, k);
    CHECK((root % 7 == 3 && root < seminum::pow(7, k) && (root * root - 2) % seminum::pow(7, k) == 0));
  }
  CHECK(poly::hensel_lift({0, -1, 1}, 5, 10, 10) == 8212890625);
  CHECK(poly::hensel_lift({{-1, 3}, 1}, 1, 2, 8) == 171);
  CHECK_FAILS(poly::hensel_lift({-2, 0, 1}, 2, 7, 3), invalid_input, "not a root");
  CHECK_FAILS(poly::hensel_lift({-17, 0, 1}, 1, 2, 3), not_invertible, "not a simple root");
  CHECK_FAILS(poly::hensel_lift({-2, 0, 1}, 3, 7, 0), invalid_input, "k must");
  CHECK_FAILS(poly::hensel_lift({-2, 0, 1}, 3, 1, 2), invalid_input, "p must");
  CHECK_FAILS(poly::hensel_lift({-1, 0, 1}, 1, 1000003, 1 << 24), limit_exceeded, "too long");
}
