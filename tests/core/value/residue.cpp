#include <unordered_set>

#include "seminum/seminum.hpp"
#include "support/support.hpp"

using namespace seminum;

TEST_CASE("residues agree with built-in arithmetic") {
  Random random(3);
  for (int round = 0; round < 300; ++round) {
    const auto m = static_cast<std::int64_t>(1 + random.below(round % 2 == 0 ? 12 : 100000));
    const auto a = static_cast<std::int64_t>(random.below(2000000)) - 1000000;
    const auto b = static_cast<std::int64_t>(random.below(2000000)) - 1000000;
    const auto agrees = [&](const Residue& residue, std::int64_t value) {
      return residue.value() == (value % m + m) % m && residue.modulus() == m;
    };
    const Residue x(a, m);
    const Residue y(b, m);
    for (const Residue& sum : {x + y, x + b, a + y, Residue(x) += b}) REQUIRE(agrees(sum, a + b));
    for (const Residue& difference : {x - y, x - b, a - y, Residue(x) -= b})
      REQUIRE(agrees(difference, a - b));
    for (const Residue& product : {x * y, x * b, a * y, Residue(x) *= b}) REQUIRE(agrees(product, a * b));
    REQUIRE(agrees(-x, -a));
    REQUIRE(agrees(pow(x, 3), a * a * a));
    if (gcd(b, m) != 1) continue;
    for (const Residue& quotient : {x / y, x / b, a / y, Residue(x) /= b, x * y.inverse(), x * pow(y, -1)})
      REQUIRE(agrees(quotient * y, a));
  }
}

TEST_CASE("a residue keeps to its modulus") {
  CHECK(Residue(1_q / 2, 7).to_string() == "4");
  CHECK(Residue(3, 7) == -4);
  Residue counter(6, 7);
  CHECK(counter++.value() == 6);
  CHECK(counter--.value() == 0);
  CHECK((++counter).value() == 0);
  CHECK((--counter).value() == 6);
  CHECK(Residue(3, 7) != Residue(3, 8));
  CHECK(std::unordered_set<Residue>{{1, 7}, {8, 7}, {1, 8}}.size() == 2);
  CHECK_FAILS(Residue(3, 7) + Residue(3, 8), invalid_input, "are 7 and 8");
  CHECK_FAILS(Residue(3, 0), invalid_input, "modulus");
  CHECK_FAILS(1 / Residue(3, 15), not_invertible, "3");
}
