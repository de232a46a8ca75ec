#include "seminum/sequence/lcg_from_outputs.hpp"

#include <map>

#include "seminum/integer/pow.hpp"
#include "support/support.hpp"

using namespace seminum;

namespace {

constexpr FromOutputsAlgorithm by_search = FromOutputsAlgorithm::search;
constexpr FromOutputsAlgorithm by_lattice = FromOutputsAlgorithm::lattice;

std::vector<Integer> take_outputs(Lcg& generator, std::size_t count) {
  std::vector<Integer> outputs(count);
  for (Integer& output : outputs) output = generator.next_output();
  return outputs;
}

/// A small generator that is understood by running every seed.
struct SmallLcg {
  std::int64_t a, c, m;
  std::size_t shift, bits;

  [[nodiscard]] std::int64_t step(std::int64_t x) const { return (a * x + c) % m; }
  [[nodiscard]] std::int64_t output(std::int64_t x) const { return (x >> shift) % (1 << bits); }

  /// Moore's algorithm: states get one label exactly if all their later outputs agree.
  [[nodiscard]] std::vector<std::size_t> futures() const {
    std::vector<std::size_t> labels(m);
    for (std::size_t classes = 1;;) {
      std::map<std::pair<std::int64_t, std::size_t>, std::size_t> found;
      std::vector<std::size_t> refined(m);
      for (std::int64_t x = 0; x < m; ++x)
        refined[x] = found.try_emplace({output(step(x)), labels[step(x)]}, found.size()).first->second;
      if (found.size() == classes) return refined;
      classes = found.size();
      labels = refined;
    }
  }

  /// The future that all fitting seeds share, if there is one.
  [[nodiscard]] std::optional<std::size_t> settled(const std::vector<std::int64_t>& outputs,
                                                   const std::vector<std::size_t>& labels) const {
    std::optional<std::size_t> label;
    for (std::int64_t seed = 0; seed < m; ++seed) {
      std::int64_t x = seed;
      const auto fits = [&](std::int64_t given) { return output(x = step(x)) == given; };
      if (!std::all_of(outputs.begin(), outputs.end(), fits)) continue;
      if (label && *label != labels[x]) return std::nullopt;
      label = labels[x];
    }
    return label;
  }
};

/// Runs of each length from a random seed, of which some are spoiled. Counts the settled and the unsettled.
void compare_with_every_seed(const SmallLcg& small, std::initializer_list<int> lengths, Random& random,
                             std::map<bool, int>& seen) {
  const std::vector<std::size_t> labels = small.futures();
  const Lcg model({small.a, small.c, small.m}, 1, {small.shift, small.bits});
  for (const int length : lengths) {
    std::vector<std::int64_t> outputs(length);
    auto x = static_cast<std::int64_t>(random.below(small.m));
    for (std::int64_t& output : outputs) output = small.output(x = small.step(x));
    if (length > 0 && random.below(4) == 0)
      outputs[random.below(length)] = static_cast<std::int64_t>(random.below(1 << small.bits));
    const std::optional<std::size_t> expected = small.settled(outputs, labels);
    ++seen[expected.has_value()];
    for (const FromOutputsAlgorithm algorithm : {by_search, by_lattice}) {
      INFO(small.a, " x + ", small.c, " mod ", small.m, ", ", small.bits, " bits from ", small.shift, ", ",
           length);
      const std::optional<Lcg> found = lcg_from_outputs(model, {outputs.begin(), outputs.end()}, algorithm);
      REQUIRE((found ? std::optional(labels[found->state().to_uint64()]) : std::nullopt) == expected);
    }
  }
}

/// Whether `count` outputs are found to settle the next ones, which must then be right.
bool foretells(Lcg generator, std::size_t count, FromOutputsAlgorithm algorithm = {}) {
  std::optional<Lcg> found = lcg_from_outputs(generator, take_outputs(generator, count), algorithm);
  if (found) CHECK(take_outputs(*found, 100) == take_outputs(generator, 100));
  return found.has_value();
}

}  // namespace

TEST_CASE("an output is a window of the state") {
  Lcg msvc = Lcg::preset("msvc");
  CHECK(take_outputs(msvc, 4) == std::vector<Integer>{41, 18467, 6334, 26500});
  CHECK(Lcg::preset("java", 42 ^ 0x5DEECE66D).next_output() == (Integer(1) << 32) - 1170105035);
  CHECK(Lcg::preset("minstd_rand0").next_output() == 16807);
  CHECK(Lcg({6, 0, 13}, 1, {1}).bits() == 3);
  CHECK(Lcg({0, 0, 1}).next_output() == 0);
  CHECK_FAILS(Lcg({5, 1, 16}, 1, {4}), invalid_input, "leaves none of the 4 bits");
  CHECK_FAILS(Lcg({5, 1, 16}, 1, {0, 0}), invalid_input, "at least 1 bit");
}

TEST_CASE("from outputs: every window of every tiny generator, against every seed") {
  Random random(1);
  std::map<bool, int> seen;
  for (std::int64_t m = 1; m <= 10; ++m) {
    const std::size_t state_bits = std::max<std::size_t>(Integer(m - 1).bit_length(), 1);
    for (std::int64_t map = 0; map < m * m; ++map)
      for (std::size_t shift = 0; shift < state_bits; ++shift)
        for (std::size_t bits = 1; shift + bits <= state_bits; ++bits)
          compare_with_every_seed({map / m, map % m, m, shift, bits}, {0, 1, 2, 4}, random, seen);
  }
  CHECK(std::min(seen[true], seen[false]) > 1000);
}

TEST_CASE("from outputs: small generators, against every seed") {
  Random random(2);
  std::map<bool, int> seen;
  for (int trial = 0; trial < 300; ++trial) {
    const auto pick = [&](std::int64_t bound) { return static_cast<std::int64_t>(random.below(bound)); };
    const std::int64_t m = trial % 3 == 0 ? 16 + pick(300) : (1 + 2 * pick(3)) << (4 + pick(3));
    const std::int64_t odd_multipliers[] = {1, m - 1, m / 2 + 1, 2, m / 4};
    const std::int64_t a = trial % 4 == 0 ? odd_multipliers[pick(5)] : pick(m);
    const std::size_t state_bits = Integer(m - 1).bit_length();
    const std::size_t shift = random.below(state_bits);
    const SmallLcg small{a, pick(3) == 0 ? 0 : pick(m), m, shift,
                         static_cast<std::size_t>(1 + random.below(state_bits + 1 - shift))};
    compare_with_every_seed(small, {1, 2, 3, 6, 11}, random, seen);
  }
  CHECK(std::min(seen[true], seen[false]) > 200);
}

TEST_CASE("from outputs: search and lattice agree where the outputs only just suffice") {
  Random random(3);
  std::map<bool, int> seen;
  for (int trial = 0; trial < 60; ++trial) {
    // The states with the first output are on both sides of the cut-over.
    const Integer modulus = (Integer(1) << 24) - (trial % 2 == 0 ? 0 : random.below(1 << 22));
    const std::size_t bits = 4 + random.below(5);
    const std::size_t shift = trial % 4 == 1 ? random.below(24 - bits) : 24 - bits;
    const Lcg generator({random.next(), random.next(), modulus}, random.next(), {shift, bits});
    const std::size_t count = 24 / bits + random.below(2);
    const bool is_settled = foretells(generator, count, by_search);
    CHECK(foretells(generator, count, by_lattice) == is_settled);
    CHECK(foretells(generator, count) == is_settled);
    ++seen[is_settled];
  }
  CHECK(std::min(seen[true], seen[false]) > 5);
}

TEST_CASE("from outputs: long states") {
  Random random(4);
  const LcgParameters mmix = lcg_preset("mmix");
  const LcgParameters prime{Integer("0x9e3779b97f4a7c15"), 77, (Integer(1) << 64) - 59};
  for (int trial = 0; trial < 2; ++trial) {
    const Integer seed = random.next();
    CHECK(foretells(Lcg(mmix, seed, {56}), 11));
    CHECK(foretells(Lcg(mmix, seed, {56}), 500));
    CHECK_FALSE(foretells(Lcg(mmix, seed, {56}), 7));
    CHECK_FALSE(foretells(Lcg(mmix, seed, {56}), 1));
    CHECK(foretells(Lcg(mmix, seed, {40, 8}), 9));
    CHECK(foretells(Lcg(prime, seed, {56}), 11));
    CHECK(foretells(Lcg(prime, seed, {0, 8}), 11));
    CHECK(foretells(Lcg(prime, seed, {24, 16}), 6));
    CHECK_FALSE(foretells(Lcg(prime, seed, {24, 16}), 3));
  }
  CHECK(foretells(Lcg(mmix, 5, {60}), 24));
  CHECK(foretells(Lcg({pow(Integer(5), 200), 1, Integer(1) << 256}, 9, {224}), 10));
  CHECK(foretells(Lcg({pow(Integer(3), 4000), 1, (Integer(1) << 5000) + 1}), 1));
  CHECK(foretells(Lcg({1664525, 1013904223, 1 << 22}, 3, {21}), 60));
}

TEST_CASE("from outputs: poor multipliers") {
  const Integer m = Integer(1) << 64;
  const Integer seed("0x123456789abcdef1");
  const auto top_byte = [&](const Integer& a, const Integer& c) { return Lcg({a, c, m}, seed, {56}); };
  CHECK(foretells(top_byte(5, 1), 40));
  CHECK_FALSE(foretells(top_byte(5, 1), 12));
  // The lower bits never show.
  CHECK(foretells(top_byte(1, 0), 1));
  CHECK(foretells(top_byte(-1, 12345), 2));
  // They show, though only after very many steps.
  CHECK_FALSE(foretells(top_byte(1, 1), 20));
  CHECK_FALSE(foretells(top_byte(1, 2), 20));
  CHECK_FALSE(foretells(top_byte(1, Integer("0x9e3779b97f4a7c15")), 300));
  // They are multiplied away.
  CHECK(foretells(top_byte(0, 7), 0));
  CHECK(foretells(top_byte(Integer(3) << 32, 7), 1));
  CHECK(foretells(Lcg({pow(Integer(3), 90) << 64, 1, (m * m) * 65537}, seed, {136}), 8));
}

TEST_CASE("from outputs: signed outputs, and those that no state gives") {
  const Lcg java = Lcg::preset("java");
  std::optional<Lcg> found = lcg_from_outputs(java, {-1170105035, 234785527});
  REQUIRE(found);
  CHECK(found.value_or(java).skip(-2).state() == (42 ^ 0x5DEECE66D));
  CHECK_FALSE(lcg_from_outputs(java, {-1170105035, 234785527, 0}));
  CHECK_FALSE(lcg_from_outputs(java, {}));
  CHECK_FALSE(lcg_from_outputs(Lcg::preset("msvc"), {41 + 32768, 18467, 6334}));
  CHECK_FALSE(lcg_from_outputs(Lcg({6, 0, 13}), {13}));
  CHECK_FALSE(lcg_from_outputs(Lcg({2, 0, 16}), {3, 6}));
}

TEST_CASE("from outputs: limits, timeouts and progress") {
  CHECK_FAILS(foretells(Lcg(lcg_preset("mmix"), 1, {63}), 200), limit_exceeded, "1 of the 64 bits");
  CHECK_FAILS(foretells(Lcg(lcg_preset("mmix"), 1, {56}), 12, by_search), limit_exceeded, "the search takes");
  CHECK_FAILS(foretells(Lcg({5, 1, Integer(1) << 2049}, 1, {9}), 3), limit_exceeded, "up to 2048 bits");

  Lcg coin(lcg_preset("numerical_recipes"), 1, {31});
  const std::vector<Integer> tosses = take_outputs(coin, 50);
  std::vector<std::string> stages;
  const WorkOptions hurried{0, [&](const WorkProgress& progress) { stages.emplace_back(progress.stage); }};
  CHECK_FAILS(lcg_from_outputs(coin, tosses, by_search, hurried), timeout, "trying states");
  CHECK(stages == std::vector<std::string>{"trying states"});
}
