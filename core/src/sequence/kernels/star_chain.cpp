#include "sequence/star_chain.hpp"

#include <bit>

namespace seminum {
namespace {

/// Tries to go on from terms[last] to n in exactly the steps that the chain has left.
bool complete_star_chain(StarChain& chain, std::size_t last, std::uint32_t n) {
  const std::uint32_t latest = chain.terms[last];
  if (last == chain.steps) return latest == n;
  const std::size_t left = chain.steps - last - 1;
  const auto twos = static_cast<std::size_t>(std::countr_zero(n));
  for (std::size_t other = last + 1; other-- > 0;) {
    const std::uint32_t term = latest + chain.terms[other];
    if (term > n) continue;
    if ((term << left) < n) return false;
    if ((term << left) != n) {
      // Some step is no doubling, and one of the last twos + 1 is such. The earliest loses least.
      if (left == 0 || (left > twos + 1 ? (3 * term) << (left - 2) : (term + latest) << (left - 1)) < n)
        continue;
    }
    chain.terms[last + 1] = term;
    if (complete_star_chain(chain, last + 1, n)) return true;
  }
  return false;
}

}  // namespace

StarChain shortest_star_chain(std::uint32_t n) {
  StarChain chain{{1}, static_cast<std::size_t>(std::bit_width(n)) - 1};
  while (!complete_star_chain(chain, 0, n)) ++chain.steps;
  return chain;
}

}  // namespace seminum
