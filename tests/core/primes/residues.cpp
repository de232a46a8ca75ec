#include "seminum/primes/residues.hpp"

#include <numeric>

#include "seminum/integer/multiply.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/primes/factor.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/sieve.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("roots, orders, totients and divisors agree with a search") {
  for (int m = 1; m <= 130; ++m) {
    std::vector<std::vector<Integer>> roots(m);
    std::vector<Integer> dividing;
    int units = 0;
    for (int x = 0; x < m; ++x) {
      roots[x * x % m].emplace_back(x);
      if (m % (x + 1) == 0) dividing.emplace_back(x + 1);
      if (std::gcd(x, m) == 1) ++units;
    }
    std::optional<Integer> generator;
    for (int a = 0; a < m; ++a) {
      CHECK(sqrt_mod(a - m, m) == roots[a]);
      if (std::gcd(a, m) != 1) continue;
      int steps = 1;
      for (int power = a; power != 1 % m; power = power * a % m) ++steps;
      CHECK(order(a, m) == steps);
      if (steps == units && !generator) generator = a;
    }
    CHECK(primitive_root(m) == generator);
    CHECK(totient(m) == units);
    CHECK(divisors(-m) == dividing);
  }
}

TEST_CASE("square roots modulo large primes and their powers") {
  Random random(13);
  const Integer many_twos = (Integer(1) << 224) - (Integer(1) << 96) + 1;
  const std::pair<Integer, std::size_t> cases[] = {
      {(Integer(1) << 127) - 1, 2},
      {(Integer(1) << 255) - 19, 2},
      {many_twos, 2},
      {998244353, 2},
      {pow(many_twos, 3), 2},
      {pow(Integer(2), 300), 4},
      {pow(Integer(3), 200) * pow(Integer(2), 77) * 1000003, 16}};
  for (const auto& [modulus, count] : cases) {
    for (int round = 0; round < 5; ++round) {
      const Integer x = (random_below(random, modulus) * 6 + 1) % modulus;
      const std::vector<Integer> roots = sqrt_mod(x * x, modulus);
      CHECK(roots.size() == count);
      CHECK(std::count(roots.begin(), roots.end(), x) == 1);
      for (const Integer& root : roots) CHECK(mod(root * root - x * x, modulus) == 0);
    }
  }
}

TEST_CASE("orders and primitive roots modulo large numbers") {
  CHECK(order(2, (Integer(1) << 127) - 1) == 127);
  CHECK(order(5, pow(Integer(2), 5000)) == pow(Integer(2), 4998));
  CHECK(primitive_root(998244353) == Integer(3));
  // The least prime whose least primitive root is not one modulo its square.
  CHECK(primitive_root(40487) == Integer(5));
  CHECK(primitive_root(pow(Integer(40487), 3)) == Integer(10));
  CHECK_FALSE(primitive_root(next_prime(pow(Integer(2), 400)) * next_prime(pow(Integer(3), 300))));
}

TEST_CASE("functions on residues name what is wrong") {
  CHECK_FAILS(order(6, 15), not_invertible, "gcd(6, 15) = 3");
  CHECK_FAILS(order(1, 0), invalid_input, "modulus");
  CHECK_FAILS(primitive_root(-7), invalid_input, "modulus");
  CHECK_FAILS(sqrt_mod(1, 0), invalid_input, "modulus");
  CHECK_FAILS(jacobi(3, 8), invalid_input, "odd and positive");
  CHECK_FAILS(jacobi(3, -7), invalid_input, "odd and positive");
  CHECK_FAILS(totient(0), invalid_input, "at least 1");
  CHECK_FAILS(divisors(0), invalid_input, "divides 0");
}

TEST_CASE("a list too long to hold is refused, unless it is empty") {
  const Integer primorial = product(primes_between(2, 300));
  CHECK_FAILS(divisors(primorial), limit_exceeded, "4611686018427387904 divisors");
  CHECK_FAILS(divisors(pow(Integer(2), 1000000)), limit_exceeded, "1000001 divisors");
  CHECK_FAILS(sqrt_mod(1, primorial), limit_exceeded, "square roots");
  CHECK_FAILS(sqrt_mod(0, pow(Integer(2), 200)), limit_exceeded, "square roots");
  CHECK(sqrt_mod(pow(Integer(2), 201), pow(Integer(2), 200) * 3).empty());
}
