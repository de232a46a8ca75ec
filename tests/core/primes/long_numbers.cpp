#include "base/tuning.hpp"
#include "primes/factor/methods.hpp"
#include "primes/factor/word_remainders.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/primes/residues.hpp"
#include "seminum/primes/sieve.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("a remainder tree gives the remainders of single passes") {
  Random random(11);
  for (const std::size_t size :
       {tuning::trial_remainder_tree, tuning::trial_remainder_tree + 1, std::size_t{900}}) {
    for (const std::size_t count : {0, 1, 2, 301}) {
      const Integer n = awkward_natural(random, size);
      std::vector<std::uint32_t> moduli(count);
      std::vector<std::uint32_t> expected;
      for (std::uint32_t& modulus : moduli) {
        modulus = 1 + random.below(0xffffffffU >> random.below(31));
        expected.push_back(mod_word(n, modulus));
      }
      CHECK(primes::word_remainders(n, moduli) == expected);
    }
  }
}

TEST_CASE("trial division of a long number misses no prime between batches") {
  const std::vector<Integer> all = primes_between(2, 20000);
  Integer n = 1;
  for (const Integer& prime : all) n *= prime;
  std::vector<Integer> found;
  for (const PrimePower& power : factor(n)) found.push_back(power.prime);
  CHECK(found == all);
}

TEST_CASE("a huge modulus is served if it is a power, and otherwise refused") {
  const Integer prime = (Integer(1) << 61) - 1;
  const Integer power = pow(prime, 1009);
  primes::Effort effort;
  CHECK(primes::perfect_power_root(power, 8, effort) == prime);
  CHECK(primes::perfect_power_root(power + 2, 8, effort) == 0);
  CHECK(order(prime + 1, power) == power / prime);
  CHECK_FAILS(order(2, power * ((Integer(1) << 89) - 1)), limit_exceeded, "out of reach");
}
