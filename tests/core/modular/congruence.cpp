#include "seminum/modular/congruence.hpp"

#include <numeric>

#include "base/tuning.hpp"
#include "integer/crt/word_primes.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/modular.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("solve_congruence finds exactly the solutions that a search does") {
  for (int m = 1; m <= 12; ++m) {
    for (int a = -m; a <= m; ++a) {
      for (int b = -2; b <= m; ++b) {
        const auto solutions = solve_congruence(a, b, m);
        for (int x = 0; x < m; ++x)
          REQUIRE(((a * x - b) % m == 0) == (solutions && x % solutions->modulus == solutions->value));
      }
    }
  }
  CHECK_FAILS(solve_congruence(1, 1, 0), invalid_input, "modulus");
}

TEST_CASE("solve_diophantine gives the promised form for every sign, and for zeros") {
  for (int a = -6; a <= 6; ++a) {
    for (int b = -6; b <= 6; ++b) {
      const int g = std::gcd(a, b);
      for (int c = -7; c <= 7 && g != 0; ++c) {
        const auto line = solve_diophantine(a, b, c);
        REQUIRE(line.has_value() == (c % g == 0));
        if (!line) continue;
        REQUIRE(a * line->x + b * line->y == c);
        REQUIRE((line->dx == b / g && line->dy == -a / g));
        REQUIRE((b == 0 ? line->y == 0 : line->x >= 0 && line->x < abs(line->dx)));
      }
    }
  }
  CHECK(!solve_diophantine(0, 0, 1));
  CHECK_FAILS(solve_diophantine(0, 0, 0), invalid_input, "every pair");
}

TEST_CASE("crt") {
  using List = std::vector<Integer>;
  CHECK(crt(List{4, 6, 10}, List{5, 7, 11})->value == 384);
  CHECK(crt(List{45, 0}, List{90, 135})->modulus == 270);
  CHECK(crt(List{-1}, List{7})->value == 6);
  CHECK(crt({}, {})->modulus == 1);
  CHECK(!crt(List{1, 2}, List{4, 6}));
  CHECK_FAILS(crt(List{1}, List{4, 6}), invalid_input, "length 1 and moduli 2");
  CHECK_FAILS(crt(List{1, 2, 3}, List{4, 6, 0}), invalid_input, "moduli[2]");
}

TEST_CASE("crt recovers a number from coprime moduli and others, around the cut-over") {
  Random random(34);
  const std::vector<std::uint32_t> primes = word_primes_below(1 << 30, 30 * 300);
  for (const std::size_t count : {std::size_t{3}, tuning::crt_in_turn, tuning::crt_in_turn + 1,
                                  tuning::crt_words_in_turn, std::size_t{300}}) {
    std::vector<Integer> moduli(primes.data(), primes.data() + count);
    for (const Integer& last : {Integer(1), Integer(1) << 200, moduli[0] * 6}) {
      moduli.back() = last;
      const Integer n = awkward_integer(random, count + 9);
      std::vector<Integer> residues;
      residues.reserve(count);
      for (const Integer& modulus : moduli) residues.push_back(n % modulus - modulus);
      const auto solutions = crt(residues, moduli);
      REQUIRE(solutions->modulus == lcm(moduli));
      REQUIRE(solutions->value == mod(n, solutions->modulus));
      residues.back() += 1;
      REQUIRE(crt(residues, moduli).has_value() == (gcd(last, moduli[0]) == 1));
    }
  }
}
