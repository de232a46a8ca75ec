#include "seminum/primes/primality.hpp"

#include "primes/primality/probable_prime.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/primes/sieve.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

std::vector<bool> eratosthenes(std::size_t size) {
  std::vector<bool> prime(size, true);
  prime[0] = prime[1] = false;
  for (std::size_t p = 2; p * p < size; ++p) {
    for (std::size_t multiple = p * p; prime[p] && multiple < size; multiple += p) prime[multiple] = false;
  }
  return prime;
}

Integer mersenne(std::size_t exponent) {
  return (Integer(1) << exponent) - 1;
}

}  // namespace

TEST_CASE("the tests, the sieve and the count agree with a plain sieve") {
  const std::vector<bool> prime = eratosthenes(200000);
  std::vector<Integer> expected;
  std::size_t wrong = 0;
  for (std::size_t n = 0; n < prime.size(); ++n) {
    if (prime[n]) expected.emplace_back(n);
    if (is_prime(n) != prime[n]) ++wrong;
    if (n > 3000 && n % 97 != 0) continue;
    if (is_prime_trial(n) != prime[n] || prime_count(n) != expected.size()) ++wrong;
  }
  CHECK(wrong == 0);
  CHECK(primes_between(-5, 199999) == expected);
  for (int low = 0; low < 30; ++low) {
    for (int high = 0; high < 30; ++high) {
      std::vector<Integer> inside;
      for (int n = low; n <= high; ++n) {
        if (prime[n]) inside.emplace_back(n);
      }
      CHECK(primes_between(low, high) == inside);
    }
  }
}

TEST_CASE("nothing below two is prime") {
  CHECK_FALSE(is_prime(-59));
  CHECK_FALSE(is_prime(-mersenne(127)));
  CHECK_FALSE(is_prime_trial(-7));
  CHECK_FALSE(is_prime_miller_rabin(-7, miller_rabin_bases(-7, 3)));
  CHECK(next_prime(-10) == 2);
  CHECK_FALSE(previous_prime(2));
  CHECK(prime_count(-1) == 0);
}

TEST_CASE("strong pseudoprimes pass their bases and are found out") {
  const std::vector<Integer> bases = primes_between(2, 43);
  const std::pair<const char*, std::size_t> pseudoprimes[] = {{"2047", 1},
                                                              {"1373653", 2},
                                                              {"25326001", 3},
                                                              {"3215031751", 4},
                                                              {"2152302898747", 5},
                                                              {"3474749660383", 6},
                                                              {"341550071728321", 8},
                                                              {"3825123056546413051", 11},
                                                              {"318665857834031151167461", 12},
                                                              {"3317044064679887385961981", 13}};
  for (const auto& [text, fooled] : pseudoprimes) {
    const Integer n = Integer::from_string(text);
    CHECK(is_prime_miller_rabin(n, {bases.data(), fooled}));
    CHECK_FALSE(is_prime_miller_rabin(n, bases));
    CHECK_FALSE(is_prime_miller_rabin(n, miller_rabin_bases(n, 20)));
    CHECK_FALSE(is_prime(n));
  }
  CHECK_FALSE(is_prime(4759123141));
  // Every composite Mersenne number of prime exponent, and every Fermat number, passes to base 2.
  for (const Integer& exponent : primes_between(2, 130)) {
    const std::vector<Integer> known = {2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127};
    CHECK(is_prime(mersenne(exponent.to_uint64())) ==
          (std::count(known.begin(), known.end(), exponent) == 1));
  }
  for (const std::size_t exponent : {32, 64, 128, 256, 512}) CHECK_FALSE(is_prime(mersenne(exponent) + 2));
}

TEST_CASE("the Lucas test passes the primes and the known extra strong pseudoprimes alone") {
  const std::vector<bool> prime = eratosthenes(30000);
  std::vector<std::size_t> differences;
  primes::Effort effort;
  for (std::size_t n = 3; n < prime.size(); n += 2) {
    if (primes::passes_lucas_test(Montgomery(n), effort) != prime[n]) differences.push_back(n);
  }
  CHECK(differences == std::vector<std::size_t>{989, 3239, 5777, 10877, 27971, 29681});
  CHECK_FALSE(primes::passes_lucas_test(Montgomery(pow(mersenne(61), 2)), effort));
}

TEST_CASE("a base that is a multiple of n is no witness") {
  CHECK(is_prime_miller_rabin(7, std::vector<Integer>{0, 7, 14, -1, 1, 100}));
  CHECK(is_prime_miller_rabin(3, miller_rabin_bases(3, 5)));
  CHECK(is_prime_miller_rabin(2, miller_rabin_bases(2, 5)));
}

TEST_CASE("prime counts at powers of ten, and around the squares and cubes of primes") {
  const std::uint64_t counts[] = {0, 4, 25, 168, 1229, 9592, 78498, 664579, 5761455, 50847534, 455052511};
  for (std::size_t exponent = 0; exponent <= 10; ++exponent)
    CHECK(prime_count(pow(Integer(10), exponent)) == counts[exponent]);
  for (const Integer& n : {pow(Integer(10007), 2), pow(Integer(463), 3), pow(Integer(101), 4)}) {
    CHECK(prime_count(n) == prime_count(n - 1));
    CHECK(prime_count(n + 1000) - prime_count(n - 1001) == primes_between(n - 1000, n + 1000).size());
  }
}

TEST_CASE("work on primes that is too large is refused") {
  CHECK_FAILS(is_prime(mersenne(1000003)), limit_exceeded, "1000003 bits");
  CHECK_FALSE(is_prime(mersenne(1000000)));
  CHECK_FAILS(next_prime(mersenne(100000)), limit_exceeded, "too long");
  CHECK_FAILS(primes_between(0, pow(Integer(10), 12)), limit_exceeded, "primes");
  CHECK_FAILS(primes_between(mersenne(2000), mersenne(2000) + 10000000), limit_exceeded, "too long");
  CHECK_FAILS(prime_count(pow(Integer(10), 18)), limit_exceeded, "limit");
  CHECK_FAILS(miller_rabin_bases(97, 0), invalid_input, "at least one");
  CHECK_FAILS(miller_rabin_bases(97, 10000000), limit_exceeded, "rounds");
  CHECK_FAILS(is_prime_miller_rabin(97, {}), invalid_input, "at least one");
  CHECK_FALSE(is_prime_trial(mersenne(2000)));
}
