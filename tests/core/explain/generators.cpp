#include "seminum/explain/growth.hpp"
#include "seminum/explain/sequence.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/text/growth.hpp"
#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("the steps of a generator give its own results") {
  for (const int modulus : {1, 13, 16, 24, 45}) {
    for (int multiplier = 0; multiplier < 7; ++multiplier) {
      const Lcg generator({multiplier, modulus % 5, modulus}, 7);
      const std::vector<Integer> states = Lcg(generator).take(8);
      CHECK(explain::lcg_take(generator, 8).result == states);
      CHECK(explain::lcg_skip(generator, 8).result == states.back());
      CHECK(explain::period(generator).result.period == period(generator).period);
      CHECK(explain::full_period_verdict(generator).result.has_full_period == has_full_period(generator));
      CHECK(explain::lcg_predict(states).result == lcg_predict(states));
      CHECK(explain::lcg_predict(states, modulus).result == lcg_predict(states, modulus));
      CHECK(explain::spectral_test(multiplier, modulus, 8).steps.lines.size() == 21);
    }
  }
  CHECK(explain::lcg_skip(Lcg({5, 0, 13}), -1).result == 8);
  CHECK(explain::full_period_verdict(Lcg({5, 0, 13})).steps.lines[0].text == "ord(5) = 4 < 13 - 1");
  const Lcg model({21, 7, 64}, 1, {3});
  for (const auto algorithm : {FromOutputsAlgorithm::search, FromOutputsAlgorithm::lattice})
    CHECK(explain::lcg_from_outputs(model, {0, 6, 6, 1}, algorithm).result.has_value());
}

TEST_CASE("the steps of chains and products give the plain results") {
  for (int n = 1; n < 20; ++n) {
    CHECK(explain::addition_chain(n).result.chain == addition_chain(n).chain);
    CHECK(explain::factorial(n - 1).result == factorial(n - 1));
    CHECK(explain::valuation(n, 2).result == valuation(n, 2));
  }
}

TEST_CASE("the steps of costs end in their conclusion") {
  CHECK(explain::master_theorem(3, 2, 1).steps.lines.back().text == "\"case\" 1: T(n) = Theta(n^(log_2(3)))");
  CHECK(explain::extended_master_theorem(2, 2, 1, 1).result.log_power == 2);
  CHECK(explain::extended_master_theorem(3, 5, 2, 0, 8).steps.lines[0].text == "T(n) = 3T(n/5) + 8n^2");

  const char* const rates[] = {"1/n",  "100",         "log log n", "lg^2 n", "sqrt(n)",
                               "100n", "n log log n", "2^n",       "n!"};
  for (std::size_t first = 0; first < std::size(rates); ++first) {
    const Growth f = parse_growth(format_growth(parse_growth(rates[first])));
    for (std::size_t second = 0; second < first; ++second)
      CHECK(explain::compare_growth(f, parse_growth(rates[second])).result.order == 1);
  }
  for (const char* text : {"", "(n", "n + 1", "log", "n^"}) CHECK_THROWS_AS(parse_growth(text), Error);
}
