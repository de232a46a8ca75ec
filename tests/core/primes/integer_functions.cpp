#include "seminum/integer/divide.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/primes/binomial.hpp"
#include "seminum/primes/multiplicative.hpp"
#include "seminum/primes/powers.hpp"
#include "seminum/primes/sieve.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("powers are recognised, and their neighbours are not") {
  for (const Integer& base : {Integer(6), (Integer(1) << 40) - 3, seminum::pow(10, 30) + 1}) {
    for (const std::size_t exponent : {2, 15, 97}) {
      const Integer n = pow(base, exponent);
      CHECK(perfect_power(n) == PerfectPower{base, exponent});
      CHECK(perfect_power(n + 1).exponent == 1);
      CHECK(is_square(n) == (exponent == 2));
      CHECK(ilog(n, base) == exponent);
      CHECK(ilog(n - 1, base) == exponent - 1);
    }
  }
  CHECK_FAILS(perfect_power(1), invalid_input, "at least 2");
}

TEST_CASE("a binomial modulo m is the residue of the binomial") {
  Random random(16);
  for (int trial = 0; trial < 12; ++trial) {
    const Integer n = Integer(random.below(20000)) - 4000;
    const Integer k = random.below(5000);
    const Integer exact = binomial(n, k);
    for (const Integer& modulus :
         {Integer(1), Integer(360360), Integer(4294967291), seminum::pow(6, 20), seminum::pow(101, 3),
          (seminum::pow(2, 89) - 1) * 997, seminum::pow(2, 900)})
      CHECK(binomial_mod(n, k, modulus) == mod(exact, modulus));
  }
  CHECK(binomial_mod(seminum::pow(10, 50), seminum::pow(10, 25), seminum::pow(2, 46)) == seminum::pow(2, 45));
  CHECK_FAILS(binomial_mod(seminum::pow(10, 18), seminum::pow(10, 17), seminum::pow(2, 61) - 1),
              limit_exceeded, "too long");
}

TEST_CASE("functions of the prime factors") {
  CHECK(moebius(30) == -1);
  CHECK(moebius(seminum::pow(7, 30)) == 0);
  CHECK(carmichael(561) == 80);
  CHECK(divisor_sum(12) == 28);
  CHECK(sum_of_two_squares(325) == std::vector<TwoSquares>{{1, 18}, {6, 17}, {10, 15}});
  CHECK(sum_of_two_squares(21).empty());
  CHECK_FAILS(carmichael(0), invalid_input, "at least 1");
}

TEST_CASE("the n-th prime is that entry of the table") {
  const std::vector<std::uint32_t> table = prime_table(1000000);
  REQUIRE(table.size() == 78498);
  for (const std::size_t n : {1, 6542, 6543, 50000, 78498}) CHECK(nth_prime(n) == Integer(table[n - 1]));
  CHECK(prime_table(-1).empty());
}
