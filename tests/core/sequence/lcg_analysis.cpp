#include "seminum/sequence/lcg_analysis.hpp"

#include "seminum/integer/pow.hpp"
#include "support/support.hpp"

using namespace seminum;

namespace {

std::pair<int, int> tail_and_period_by_walking(int a, int c, int m, int x) {
  std::vector<int> seen_at(m, -1);
  int step = 0;
  for (; seen_at[x] < 0; x = (a * x + c) % m) seen_at[x] = step++;
  return {seen_at[x], step - seen_at[x]};
}

/// The least squared length of a normal whose entries after the first are within `reach`.
std::int64_t least_normal(std::int64_t a, std::int64_t m, std::size_t entries, int reach,
                          std::int64_t value = 0, std::int64_t length = 0) {
  if (entries == 1) {
    const std::int64_t first = std::min(std::abs(value), m - std::abs(value));
    return length == 0 ? m * m : length + first * first;
  }
  std::int64_t least = m * m;
  for (std::int64_t entry = -reach; entry <= reach; ++entry)
    least = std::min(least,
                     least_normal(a, m, entries - 1, reach, (value + entry) * a % m, length + entry * entry));
  return least;
}

/// Every generator with a modulus in this range that has these consecutive states.
std::vector<LcgParameters> fitting_by_search(const std::vector<int>& states, int least, int most) {
  std::vector<LcgParameters> fitting;
  for (int m = std::max(least, *std::max_element(states.begin(), states.end()) + 1); m <= most; ++m) {
    for (int a = 0; a < m; ++a) {
      const int c = (states[1] + (m - a) * states[0]) % m;
      std::size_t at = 2;
      while (at < states.size() && (a * states[at - 1] + c) % m == states[at]) ++at;
      if (at == states.size()) fitting.push_back({a, c, m});
    }
  }
  return fitting;
}

}  // namespace

TEST_CASE("tail, period and verdict agree with walking") {
  for (const int m : {1, 2, 4, 7, 9, 13, 24, 32, 36, 50}) {
    for (int a = 0; a < m; ++a) {
      for (const int c : {0, 1, 2, 15}) {
        for (const int seed : {0, 1, 6}) {
          const LcgPeriod found = period(Lcg({a, c, m}, seed));
          const auto [tail, length] = tail_and_period_by_walking(a, c, m, seed % m);
          CHECK((found.tail == tail && found.period == length));
        }
        const bool leaves_out_zero = c % m == 0 && (m == 2 || m == 7 || m == 13);
        const std::pair<int, int> full{0, leaves_out_zero ? m - 1 : m};
        CHECK(has_full_period(Lcg({a, c, m})) == (tail_and_period_by_walking(a, c, m, 1 % m) == full));
      }
    }
  }
}

TEST_CASE("periods far beyond walking") {
  CHECK(period(Lcg(lcg_preset("randu"))).period == 1 << 29);
  CHECK(period(Lcg(lcg_preset("minstd_rand"))).period == 2147483646);
  CHECK(period(Lcg({5, 1, seminum::pow(2, 10000)})).period == seminum::pow(2, 10000));
  CHECK(period(Lcg({12, 0, seminum::pow(2, 10001)})).tail == 5001);
  CHECK(full_period_verdict(Lcg(lcg_preset("randu"))).reason ==
        "the increment is 0 and the modulus 2147483648 is not prime, so every period is less than m - 1");
  CHECK(full_period_verdict(Lcg({5, 2, 16})).reason == "the increment shares the factor 2 with the modulus");
  CHECK(full_period_verdict(Lcg({3, 1, 16})).reason == "4 divides the modulus but not a - 1 = 2");
  CHECK(full_period_verdict(Lcg({5, 0, 13})).reason == "the multiplier has order 4, less than m - 1 = 12");
}

TEST_CASE("the spectral test agrees with searching a box") {
  Random random(5);
  // Minkowski's theorem keeps a shortest normal of a modulus up to 300 within these.
  const int reach[] = {18, 7, 4, 3, 3};
  for (int round = 0; round < 25; ++round) {
    const auto m = static_cast<std::int64_t>(1 + random.below(round < 5 ? 4 : 300));
    const auto a = static_cast<std::int64_t>(random.below(m));
    for (const SpectralFigure& figure : spectral_test(a, m))
      CHECK(figure.nu_squared == least_normal(a, m, figure.dimension, reach[figure.dimension - 2]));
  }
}

TEST_CASE("the spectral test of well-known multipliers") {
  const std::vector<SpectralFigure> minstd = spectral_test(16807, 2147483647, 8);
  const int expected[] = {282475250, 408197, 21682, 4439, 895, 274, 160};
  for (std::size_t index = 0; index < 7; ++index) CHECK(minstd[index].nu_squared == expected[index]);
  CHECK(minstd[0].merit == doctest::Approx(0.41324).epsilon(1e-4));
  CHECK(minstd[1].merit == doctest::Approx(0.50870).epsilon(1e-4));
  CHECK(spectral_test(65539, 1 << 29, 3)[1].normal == std::vector<Integer>{9, -6, 1});
  CHECK(spectral_test(6364136223846793005, seminum::pow(2, 64), 2)[0].nu_squared == 8810664174654508192);
  CHECK_FAILS(spectral_test(3, 7, 1), invalid_input, "from 2 to 8");
  CHECK_FAILS(spectral_test(3, 7, 9), limit_exceeded, "from 2 to 8");
  CHECK_FAILS(spectral_test(3, seminum::pow(2, 5000)), limit_exceeded, "bits");
}

TEST_CASE("recovery answers just when one generator fits") {
  Random random(6);
  for (int round = 0; round < 300; ++round) {
    const int m = 2 + static_cast<int>(random.below(9));
    const auto pick = [&] { return static_cast<int>(random.below(m)); };
    const int a = pick();
    const int c = pick();
    std::vector<int> states{pick()};
    for (std::size_t count = 2 + random.below(5); count > 0; --count)
      states.push_back(round % 4 == 0 ? pick() : (a * states.back() + c) % m);
    const std::vector<Integer> outputs(states.begin(), states.end());
    const auto only = [](const std::vector<LcgParameters>& fitting) {
      return fitting.size() == 1 ? std::optional(fitting[0]) : std::nullopt;
    };
    CHECK(lcg_recover(outputs, m) == only(fitting_by_search(states, m, m)));
    // A modulus divides a 2 x 2 determinant of differences, unless all of those vanish and many fit.
    CHECK(lcg_recover(outputs) == only(fitting_by_search(states, 1, 2 * m * m)));
    if (round % 4 != 0) CHECK(lcg_predict(outputs, m) == Integer((a * states.back() + c) % m));
  }
}

TEST_CASE("recovery of the presets") {
  for (const char* name : {"minstd_rand0", "ansi_c", "drand48", "mmix"})
    CHECK(lcg_recover(Lcg(lcg_preset(name), 7).take(24)) == lcg_preset(name));
  // RANDU's states are all odd, so a + 2^30 with an increment of 2^30 gives them too.
  Lcg randu(lcg_preset("randu"));
  const std::vector<Integer> outputs = randu.take(24);
  CHECK_FALSE(lcg_recover(outputs));
  CHECK(lcg_predict(outputs) == randu.next());
  CHECK_FALSE(lcg_recover({1, 2}, 7));
  CHECK_FAILS(lcg_recover({1, 9, 3}, 7), invalid_input, "9 is not below the modulus 7");
  CHECK_FAILS(lcg_recover({1, -2, 3}), invalid_input, "negative");
}
