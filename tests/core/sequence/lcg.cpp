#include "seminum/sequence/lcg.hpp"

#include <random>

#include "seminum/integer/gcd.hpp"
#include "support/support.hpp"

using namespace seminum;

namespace {

template <class Word>
void check_fill(const Lcg& start, std::size_t count) {
  Lcg filled = start;
  Lcg stepped = start;
  std::vector<Word> states(count);
  filled.fill(states);
  CHECK(std::vector<Integer>(states.begin(), states.end()) == stepped.take(count));
  CHECK(filled.state() == stepped.state());
}

/// A state is on a cycle if walking from it comes back to it.
std::vector<std::vector<std::uint32_t>> cycles_by_walking(std::uint32_t a, std::uint32_t c, std::uint32_t m) {
  std::vector<std::vector<std::uint32_t>> cycles;
  for (std::uint32_t least = 0; least < m; ++least) {
    std::vector<std::uint32_t> path{least};
    while (path.size() <= m && (a * path.back() + c) % m > least) path.push_back((a * path.back() + c) % m);
    if ((a * path.back() + c) % m == least) cycles.push_back(path);
  }
  return cycles;
}

}  // namespace

TEST_CASE("presets agree with the standard library") {
  const auto check = [](const char* name, auto engine) {
    Lcg generator(lcg_preset(name));
    for (int step = 0; step < 5; ++step) CHECK(generator.next() == Integer(engine()));
  };
  using std::linear_congruential_engine;
  check("minstd_rand0", std::minstd_rand0(1));
  check("minstd_rand", std::minstd_rand(1));
  check("randu", linear_congruential_engine<std::uint64_t, 65539, 0, 1ULL << 31>(1));
  check("ansi_c", linear_congruential_engine<std::uint64_t, 1103515245, 12345, 1ULL << 31>(1));
  check("numerical_recipes", linear_congruential_engine<std::uint32_t, 1664525, 1013904223, 0>(1));
  check("drand48", linear_congruential_engine<std::uint64_t, 0x5deece66d, 11, 1ULL << 48>(1));
  check("mmix", linear_congruential_engine<std::uint64_t, 6364136223846793005, 1442695040888963407, 0>(1));
  CHECK(Lcg(lcg_preset("minstd_rand")).skip(10000).state() == 399268537);
  CHECK_FAILS(lcg_preset("mt19937"), invalid_input, "no preset \"mt19937\"");
}

TEST_CASE("fill agrees with next around every word size") {
  Random random(1);
  for (const std::size_t bits : {1, 2, 16, 31, 32, 33, 48, 63, 64}) {
    for (const int offset : {-59, -1, 0, 1, 11}) {
      const Integer modulus = (Integer(1) << bits) + offset;
      if (modulus < 1 || !(modulus - 1).fits_uint64()) continue;
      for (const std::size_t count : {0, 1, 32, 33, 36, 203}) {
        const auto pick = [&] { return random.below(4) == 0 ? modulus - 1 : random_below(random, modulus); };
        const Lcg generator({pick(), pick(), modulus}, pick());
        check_fill<std::uint64_t>(generator, count);
        if ((modulus - 1).bit_length() <= 32) check_fill<std::uint32_t>(generator, count);
      }
    }
  }
}

TEST_CASE("skip agrees with stepping, both ways") {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const Integer modulus = round < 200 ? Integer(1 + round / 10) : testing::awkward_natural(random, 5);
    const Lcg start({random_below(random, modulus), random_below(random, modulus), modulus}, random.next());
    const std::size_t steps = random.below(20);
    Lcg stepped = start;
    stepped.take(steps);
    CHECK(Lcg(start).skip(steps).state() == stepped.state());
    if (gcd(start.parameters().multiplier, modulus) == 1)
      CHECK(stepped.skip(-Integer(steps)).state() == start.state());
  }
}

TEST_CASE("cycles agree with walking, tails or not") {
  for (const std::uint32_t m : {1, 2, 12, 13, 16, 18, 36}) {
    for (std::uint32_t a = 0; a < m; ++a) {
      for (const std::uint32_t c : {0, 1, 3, 10})
        CHECK(Lcg({a, c, m}).cycles() == cycles_by_walking(a, c, m));
    }
  }
}

TEST_CASE("a generator refuses what it cannot do") {
  std::uint32_t narrow[1];
  std::uint64_t wide[1];
  CHECK_FAILS(Lcg({1, 1, 0}), invalid_input, "modulus");
  CHECK_FAILS(Lcg({2, 1, 12}).skip(-1), not_invertible, "shares the factor 2");
  CHECK_FAILS(Lcg(lcg_preset("drand48")).fill(narrow), invalid_input, "need 48 bits");
  CHECK_FAILS(Lcg({2, 1, (Integer(1) << 64) + 1}).fill(wide), invalid_input, "use take");
  CHECK_FAILS(Lcg(lcg_preset("randu")).cycles(), limit_exceeded, "2147483648");
  CHECK_FAILS(Lcg({2, 1, Integer(1) << 4096}).take(1 << 20), limit_exceeded, "bits in all");
}
