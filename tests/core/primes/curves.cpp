#include <map>

#include "factor_support.hpp"
#include "primes/ecm/ecm.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/modular/modular.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

/// The integers under addition, which show what multiple a chain makes.
class Multiples final : public primes::CurveGroup {
 public:
  using CurveGroup::CurveGroup;

  void add(primes::Point& sum, const primes::Point& a, const primes::Point& b,
           const primes::Point& difference) override {
    const std::uint32_t total = a.x[0] + b.x[0];
    const std::uint32_t gap = std::max(a.x[0], b.x[0]) - std::min(a.x[0], b.x[0]);
    // Up to sign, the formula gives whichever of the two it was not given.
    is_sound = is_sound && &sum != &difference && (difference.x[0] == gap || difference.x[0] == total);
    sum.x[0] = difference.x[0] == gap ? total : gap;
  }
  void twice(primes::Point& point) override { point.x[0] *= 2; }
  Integer reveal(primes::Point& /*point*/) override { return 1; }

  bool is_sound = true;
};

/// A prime p for which p + offset is a multiple of `known`, times a factor below a few thousand.
Integer prime_beside(const Integer& known, int offset) {
  Integer prime = known - offset;
  while (!is_prime(prime)) prime += known;
  return prime;
}

}  // namespace

TEST_CASE("Lucas chains multiply by their prime, with and without the search for a short one") {
  const Montgomery ring(101);
  primes::Effort effort;
  for (const int products : {1, 1000}) {
    Multiples group(ring, products);
    for (const int low : {2, 999000}) {
      for (const Integer& prime : primes_between(low, low + 5000)) {
        primes::Point point{{1}, {}};
        group.multiply_by_prime(point, static_cast<std::uint32_t>(prime.to_uint64()), effort);
        REQUIRE(prime == point.x[0]);
      }
    }
    primes::Point point{{1}, {}};
    group.stage_one(point, 16, 2, effort);
    CHECK(point.x[0] == 720720);
    CHECK(group.is_sound);
  }
}

TEST_CASE("elliptic curves find a factor, and far more often with the second stage") {
  Random random(23);
  const Integer small = prime_of_bits(random, 32);
  const Montgomery ring(small * prime_of_bits(random, 90));
  primes::Effort effort;
  const auto successes = [&](const primes::StageTwo& stage_two) {
    int count = 0;
    for (std::size_t seed = 1; seed <= 60; ++seed)
      count += primes::ecm_curve(ring, seed, 300, stage_two, effort) == small ? 1 : 0;
    return count;
  };
  CHECK(successes({300, 30000}) > 2 * successes({300, 400}) + 3);
  std::size_t curve = 1;
  CHECK(primes::split_by_ecm(ring.modulus(), curve, 38, effort) == small);
}

TEST_CASE("a seed of p + 1 finds p just when its discriminant is no square") {
  Random random(30);
  const Integer large = prime_of_bits(random, 200);
  constexpr int discriminants[] = {-3, -1, 5, 2};
  primes::Effort effort;
  int found = 0;
  for (const int low : {100, 200, 300, 400, 500, 600}) {
    // One prime of p + 1 is left to the second stage.
    const Integer prime = prime_beside(2 * product(primes_between(low, low + 99)) * 50021, 1);
    const Montgomery ring(prime * large);
    for (std::size_t seed = 0; seed < primes::p_plus_1_seeds; ++seed) {
      const bool is_square = mod_pow(discriminants[seed], prime >> 1, prime) == 1;
      CHECK(primes::williams_p_plus_1(ring, seed, 3000, effort) == (is_square ? 1 : prime));
      found += is_square ? 0 : 1;
    }
    CHECK(primes::pollard_p_minus_1(ring, 3000, effort) == 1);
  }
  CHECK(found > 6);
}

TEST_CASE("p - 1 parts two primes that turn up in one batch") {
  const Integer first = prime_beside(product(primes_between(2, 60)), -1);
  const Integer second = prime_beside(product(primes_between(2, 60)) * 1009, -1);
  primes::Effort effort;
  CHECK(primes::pollard_p_minus_1(Montgomery(first * second), 2000, effort) == first);
}

TEST_CASE("the deep effort goes on where the default one ends, to curves for 35 digits") {
  for (const std::size_t bits : {400, 700, 710, 1030, 2048, 20000}) {
    const Integer n = Integer(1) << bits;
    const std::size_t deep = primes::curve_count(n, FactorEffort::deep);
    std::map<std::uint32_t, int> counts;
    for (std::size_t curve = primes::curve_count(n); curve < deep; ++curve)
      ++counts[primes::bound_of_curve(n, curve)];
    CHECK(counts[250000] >= 700);
    CHECK(counts[1000000] >= 4000);
  }
  CHECK(primes::curve_count(Integer(1) << limits::prime_bits, FactorEffort::deep) == 0);
}
