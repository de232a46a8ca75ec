#include "primes/factor/methods.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/base/word_modulus.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum::primes {
namespace {

/// The power residue test: modulo a prime q = 1 (mod k), only one residue in k is a k-th power, which spares
/// nearly every root.
bool may_be_power(const Integer& n, std::uint32_t k) {
  std::uint64_t q = 1;
  for (int trial = 0; trial < 4; ++trial) {
    for (q += 2 * std::uint64_t{k}; !is_prime_word(q);) q += 2 * std::uint64_t{k};
    if (q > WordModulus::largest) break;
    if (WordModulus(q).pow(mod_word(n, q), (q - 1) / k) > 1) return false;
  }
  return true;
}

}  // namespace

Integer perfect_power_root(const Integer& n, std::size_t least_factor_bits, Effort& effort) {
  // For a huge n, each exponent costs a long pass, and only the small ones are tried.
  constexpr std::size_t most_limb_steps = std::size_t{1} << 31;
  const std::size_t size = n.limbs().size();
  PrimeStream exponents(
      static_cast<std::uint32_t>(std::min(n.bit_length() / least_factor_bits, most_limb_steps / size)));
  while (const std::uint32_t k = exponents.next()) {
    effort.spend(4 * static_cast<double>(size));
    if (!may_be_power(n, k)) continue;
    Integer root = iroot(n, k);
    if (pow(root, k) == n) return root;
  }
  return 0;
}

}  // namespace seminum::primes
