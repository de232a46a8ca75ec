#include "base/odd_primes.hpp"

#include <vector>

namespace seminum {

void for_each_odd_prime(std::uint32_t bound, Observer<std::uint32_t> visit) {
  // A bit for each odd number.
  std::vector<std::uint32_t> composite(bound / 64 + 1);
  std::uint32_t* const marks = composite.data();
  for (std::uint32_t odd = 3; odd <= bound; odd += 2) {
    if (((marks[odd / 64] >> (odd / 2 % 32)) & 1) != 0) continue;
    for (std::uint64_t multiple = std::uint64_t{odd} * odd; multiple <= bound;
         multiple += 2 * std::uint64_t{odd})
      marks[multiple / 64] |= 1U << (multiple / 2 % 32);
    visit(odd);
  }
}

}  // namespace seminum
