#include "base/word_montgomery.hpp"
#include "factor_support.hpp"
#include "primes/factor/methods.hpp"
#include "primes/factor/word_curve.hpp"
#include "primes/primality/probable_prime.hpp"
#include "seminum/base/wide_modulus.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("word factors: every odd composite is split") {
  Random random(64);
  const auto check_split = [](std::uint64_t n) {
    const std::uint64_t divisor = primes::split_word(n);
    CHECK_MESSAGE((divisor > 1 && divisor < n && n % divisor == 0), n);
  };
  for (std::size_t bits = 9; bits <= 32; ++bits) {
    const std::uint64_t p = prime_of_bits(random, bits).to_uint64();
    check_split(p * p);
    for (int round = 0; round < 4; ++round) check_split(p * prime_of_bits(random, bits).to_uint64());
    if (bits <= 21) check_split(p * p * p);
    if (bits <= 21) check_split(p * p * prime_of_bits(random, bits).to_uint64());
  }
  for (std::uint64_t n = UINT64_MAX; n > UINT64_MAX - 200; n -= 2) {
    if (!is_prime_word(n)) check_split(n);
  }
}

TEST_CASE("word factors: a curve finds a prime modulo which its order is smooth but for one prime") {
  // y^2 = x^3 + A x^2 + x with (A + 2) / 4 = (289 / 240)^2, and x = -10 / 3.
  constexpr std::uint64_t cofactor = 1000000000039;
  for (const tuning::WordCurveLevel& level : tuning::word_curve_levels) {
    const primes::WordCurvePlan plan(level);
    // The order is 16 k, with k below B2 and here a prime. Counting the points gives it.
    int tried = 0;
    for (std::uint32_t p = 3001; p < 4000; p += 2) {
      if (!is_prime_word(p)) continue;
      const std::uint64_t n = p * cofactor;
      const WideModulus ring(n);
      const std::uint64_t root = ring.mul(289, ring.try_inverse(240).value());
      const std::uint64_t constant = ring.mul(root, root);
      const std::uint64_t a = (4 * constant - 2) % p;
      std::int64_t points = p + 1;
      for (std::uint64_t x = 0; x < p; ++x) points += jacobi_word(((x + a) * x + 1) * x % p, p);
      CHECK(points % 16 == 0);
      if (!is_prime_word(points / 16)) continue;
      ++tried;
      const std::uint64_t x = ring.neg(ring.mul(10, ring.try_inverse(3).value()));
      CHECK(primes::try_word_curve(n, ring.reduce(constant, 0), ring.reduce(x, 0), plan) % p == 0);
    }
    CHECK(tried > 3);
  }
}

TEST_CASE("word factors: primality and powers agree with those of long numbers") {
  Random random(65);
  for (int round = 0; round < 3000; ++round) {
    const std::uint64_t n = (random.next() >> (round % 34)) | 1;
    primes::Effort effort;
    const Montgomery ring(n);
    CHECK(is_prime_word(n) ==
          (primes::passes_strong_test(ring, 2, effort) && primes::passes_lucas_test(ring, effort)));
    const std::uint64_t base = random.next() % n;
    const std::uint64_t exponent = random.next() >> (round % 64);
    CHECK(Integer(mod_pow_odd_word(base, exponent, n)) == ring.leave(ring.pow(ring.enter(base), exponent)));
  }
}

TEST_CASE("word factors: lazy products are right at the largest sums that they take") {
  Random random(66);
  for (const std::size_t bits : {65, 81, 82, 110}) {
    for (const Integer& n : {(Integer(1) << bits) - 1, prime_of_bits(random, bits)}) {
      const primes::LazyMontgomery ring(n);
      Integer a = n - 1;
      Integer b = random.next();
      auto first = ring.enter(a, n);
      auto second = ring.enter(b, n);
      for (int step = 0; step < 100; ++step) {
        const auto product = ring.multiply(first + first + second, first - second - second - second);
        second = std::exchange(first, product);
        b = std::exchange(a, mod((2 * a + b) * (a - 3 * b), n));
        REQUIRE(primes::shared_factor(first - ring.enter(a, n), n) == n);
      }
    }
  }
}

TEST_CASE("word factors: curves split two words that have a short prime") {
  Random random(67);
  primes::Effort effort;
  for (const std::size_t bits : {66, 81, 83, 110}) {
    const Integer p = prime_of_bits(random, 18);
    CHECK(primes::split_two_words(p * prime_of_bits(random, bits - 18), effort) == p);
  }
}
