#include "primes/factor/methods.hpp"
#include "primes/factor/word_remainders.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/base/word_modulus.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum::primes {
namespace {

/// The next prime q = 1 (mod 2k) after one, or after 1. The first few fit a word for every k that is tried.
std::uint32_t next_test_prime(std::uint32_t q, std::uint32_t k) {
  for (q += 2 * k; !is_prime_word(q);) q += 2 * k;
  return q;
}

/// The power residue test: modulo such a prime, only one residue in k is a k-th power, which spares nearly
/// every root. `residue` is n modulo the first prime q.
bool may_be_power(const Integer& n, std::uint32_t k, std::uint32_t q, std::uint32_t residue) {
  for (int trial = 1; WordModulus(q).pow(residue, (q - 1) / k) <= 1; ++trial) {
    if (trial == 4) return true;
    q = next_test_prime(q, k);
    residue = mod_word(n, q);
  }
  return false;
}

}  // namespace

Integer prime_degree_root(const Integer& n, std::size_t largest_degree, Observer<> before_each) {
  PrimeStream stream(static_cast<std::uint32_t>(largest_degree));
  std::vector<std::uint32_t> exponents;
  std::vector<std::uint32_t> test_primes;
  while (const std::uint32_t k = stream.next()) {
    exponents.push_back(k);
    test_primes.push_back(next_test_prime(1, k));
  }
  const std::vector<std::uint32_t> residues = word_remainders(n, test_primes);
  for (std::size_t index = 0; index < exponents.size(); ++index) {
    const std::uint32_t k = exponents[index];
    before_each();
    if (!may_be_power(n, k, test_primes[index], residues[index])) continue;
    Integer root = iroot(n, k);
    if (pow(root, k) == n) return root;
  }
  return 0;
}

Integer perfect_power_root(const Integer& n, std::size_t least_factor_bits, Effort& effort) {
  // For a huge n, only the small exponents are tried.
  constexpr std::size_t most_limb_steps = std::size_t{1} << 31;
  const std::size_t size = n.limbs().size();
  return prime_degree_root(n, std::min(n.bit_length() / least_factor_bits, most_limb_steps / size),
                           [&] { effort.spend(4 * static_cast<double>(size)); });
}

}  // namespace seminum::primes
