#include "seminum/sequence/addition_chain.hpp"

#include "support/support.hpp"

using namespace seminum;

namespace {

std::size_t checked_steps(const Integer& n) {
  const std::vector<Integer> chain = addition_chain(n).chain;
  bool is_chain = chain.front() == 1 && chain.back() == n;
  for (auto term = chain.begin() + 1; term != chain.end(); ++term)
    is_chain = is_chain && std::binary_search(chain.begin(), term, *term - *(term - 1));
  CHECK(is_chain);
  return chain.size() - 1;
}

/// Visits every ascending chain, star or not, and keeps the fewest steps to each number.
void visit_all_chains(unsigned* chain, unsigned steps, unsigned most_steps, unsigned* fewest) {
  fewest[chain[steps]] = std::min(fewest[chain[steps]], steps);
  if (steps == most_steps) return;
  for (unsigned first = 0; first <= steps; ++first) {
    for (unsigned second = first; second <= steps; ++second) {
      chain[steps + 1] = chain[first] + chain[second];
      if (chain[steps + 1] > chain[steps]) visit_all_chains(chain, steps + 1, most_steps, fewest);
    }
  }
}

}  // namespace

TEST_CASE("chains are as short as any that an unpruned search finds") {
  constexpr unsigned most_steps = 9;
  std::vector<unsigned> fewest((1U << most_steps) + 1, most_steps + 1);
  unsigned chain[most_steps + 2] = {1};
  visit_all_chains(chain, 0, most_steps, fewest.data());
  for (unsigned n = 1; n < fewest.size(); ++n)
    CHECK(std::min<std::size_t>(checked_steps(n), most_steps + 1) == fewest[n]);
}

TEST_CASE("the least numbers that need each length") {
  const int least[] = {1, 2, 3, 5, 7, 11, 19, 29, 47, 71, 127, 191, 379, 607, 1087, 1903, 3583, 6271};
  for (std::size_t steps = 1; steps < std::size(least); ++steps) {
    CHECK(checked_steps(least[steps]) == steps);
    CHECK(checked_steps(least[steps] - 1) < steps);
  }
  CHECK(checked_steps(382) == 11);
  CHECK(addition_chain(4096).optimal);
}

TEST_CASE("large numbers get good chains, called optimal only where that is proven") {
  Random random(3);
  CHECK(checked_steps(random_bits(random, 512)) < 660);
  CHECK(checked_steps((Integer(1) << 255) - 21) < 285);
  CHECK(checked_steps((Integer(1) << 3000) + 1) == 3001);
  CHECK(addition_chain(65537).optimal);
  CHECK_FALSE(addition_chain(12509).optimal);
  for (int round = 0; round < 20; ++round) {
    const Integer n = testing::awkward_natural(random, 1 + random.below(3));
    CHECK(checked_steps(n) <= 2 * (n.bit_length() - 1));
  }
  CHECK_FAILS(addition_chain(0), invalid_input, "cannot reach 0");
  CHECK_FAILS(addition_chain(Integer(1) << 20000), limit_exceeded, "bits");
}
