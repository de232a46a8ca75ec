#include "primes/factor/word_remainders.hpp"

#include "base/tuning.hpp"
#include "integer/crt/product_tree.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::primes {

std::vector<std::uint32_t> word_remainders(const Integer& n, std::span<const std::uint32_t> moduli) {
  std::vector<std::uint32_t> remainders(moduli.size());
  const auto finish = [&](std::size_t index, const Integer& rest) {
    remainders[index] = mod_word(rest, moduli[index]);
  };
  if (n.limbs().size() <= tuning::trial_remainder_tree || moduli.empty()) {
    for (std::size_t index = 0; index < moduli.size(); ++index) finish(index, n);
  } else {
    const std::vector<Integer> leaves(moduli.begin(), moduli.end());
    ProductTree(leaves).remainders(n, tuning::trial_remainder_tree / 2, finish);
  }
  return remainders;
}

}  // namespace seminum::primes
