#include "primes/factor/algebraic.hpp"

#include <bit>

#include "base/tuning.hpp"
#include "base/word_montgomery.hpp"
#include "primes/factor/methods.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum::primes {
namespace {

/// No power has a prime just once, and most other numbers have a small one.
bool has_single_small_prime(const Integer& n) {
  for (const std::uint32_t prime : small_primes().first(32)) {
    const std::uint32_t residue = mod_word(n, prime * prime);
    if (residue != 0 && residue % prime == 0) return true;
  }
  return false;
}

}  // namespace

PowerForm form_of_number(const Integer& n, Effort& effort) {
  // b^k + 1 divides b^(2k) - 1.
  for (std::uint32_t turns = 1; turns <= 2; ++turns) {
    Integer power = n + (turns == 1 ? 1 : -1);
    if (has_single_small_prime(power)) continue;
    Integer base = power;
    while (Integer root = perfect_power_root(base, 1, effort)) base = root;
    const auto exponent = static_cast<std::uint32_t>(remove_factor(power, base));
    if (exponent > 1) return {base, turns * exponent};
  }
  return {};
}

PowerForm form_of_multiple(const Integer& n, Effort& effort) {
  const Integer minus_one = n - 1;
  for (std::uint32_t base = 2; base <= tuning::algebraic_bases; ++base) {
    // Up to about the square of n.
    const std::size_t most = 2 * n.bit_length() / (std::bit_width(base) - 1);
    Integer power = 1;
    for (std::uint32_t exponent = 1; exponent <= most; ++exponent) {
      power *= base;
      power %= n;
      if (power == 1 || power == minus_one) return {base, power == 1 ? exponent : 2 * exponent};
    }
    effort.spend(4 * static_cast<double>(most * n.limbs().size()));
  }
  return {};
}

Integer cyclotomic_part(const Integer& n, const Integer& base, std::uint32_t order) {
  return gcd(pow(base, order) - 1, n);
}

Integer aurifeuillean_part(const Integer& n, const Integer& base, std::uint32_t order, Effort& effort) {
  // The base is s t^2 for a squarefree s, which must divide the order.
  std::uint32_t s = 2;
  Integer root;
  for (;; ++s) {
    if (s > order) return 1;
    if (order % s != 0) continue;
    root = isqrt(base / s);
    if (root * root * s == base) break;
  }
  if (s % 4 == 1 ? order % 2 == 0 : order % (4 * s) != 2 * s) return 1;

  // Modulo n the base is a root of unity. A Gauss sum of its powers is a square root of plus or minus the
  // odd part of s, and 1 + i is one of 2 i. So t times those is a square root of base^exponent, and it
  // agrees with base^(exponent / 2) modulo just one of the two factors.
  const std::uint32_t odd = s % 2 == 0 ? s / 2 : s;
  const Integer unity = pow(base, order / odd);
  Integer gauss_sum;
  for (std::uint32_t term = odd; term-- > 0;) {
    gauss_sum = (gauss_sum * unity + jacobi_word(term, odd)) % n;
    effort.spend(product_work(n));
  }
  std::uint32_t exponent = odd % 4 == 1 ? 1 : 1 + order / 2;
  if (s != odd) {
    root *= pow(base, order / 4) + 1;
    exponent += order / 4;
  }
  return gcd(root * gauss_sum - pow(base, (exponent + exponent % 2 * order) / 2), n);
}

}  // namespace seminum::primes
