#include "primes/siqs/factor_base.hpp"

#include <algorithm>
#include <cmath>

#include "base/tuning.hpp"
#include "base/word_montgomery.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::primes {
namespace {

const tuning::SieveSetting* setting_below(const Integer& n) {
  const tuning::SieveSetting* setting = tuning::sieve_settings;
  while (setting + 2 != std::end(tuning::sieve_settings) && setting[1].bits <= n.bit_length()) ++setting;
  return setting;
}

/// Knuth and Schroeppel's choice: the k for which small primes take most from the values, less what k adds.
std::uint32_t knuth_schroeppel_multiplier(const Integer& n) {
  constexpr std::uint32_t multiplier_bound = 160;
  double scores[multiplier_bound] = {};
  for (const std::uint32_t prime :
       small_primes().subspan(1, std::min<std::size_t>(n.bit_length() - 50, 150))) {
    const int symbol = jacobi_word(mod_word(n, prime), prime);
    const double share = std::log2(prime) / prime;
    for (std::uint32_t k = 1; k < multiplier_bound; ++k) {
      if ((k * n.limbs()[0]) % 4 > 1) continue;
      if (k % prime == 0) scores[k] += k / prime % prime == 0 ? 0 : share;
      if (jacobi_word(k, prime) * symbol > 0) scores[k] += 2 * share * prime / (prime - 1);
    }
  }
  std::uint32_t best = 0;
  for (std::uint32_t k = 1; k < multiplier_bound; ++k) {
    const std::uint32_t residue = (k * n.limbs()[0]) % 16;
    if (residue % 4 > 1 || residue == 0 || residue == 4) continue;
    const double expected_twos = residue % 8 == 1 ? 2 : (residue % 4 == 0 ? 0.5 : 0);
    scores[k] += expected_twos - std::log2(k) / 2;
    if (best == 0 || scores[k] > scores[best]) best = k;
  }
  return best;
}

}  // namespace

std::uint32_t factor_base_size(const Integer& n) {
  const tuning::SieveSetting* setting = setting_below(n);
  const double along = (log2(n) - setting[0].bits) / (setting[1].bits - setting[0].bits);
  const double size = setting[0].primes + std::max(along, 0.0) * (setting[1].primes - setting[0].primes);
  return static_cast<std::uint32_t>(size) / 8 * 8;
}

FactorBase::FactorBase(const Integer& n)
    : discriminant(n * knuth_schroeppel_multiplier(n)),
      size(factor_base_size(n)),
      interval(setting_below(n)->interval),
      first_sieved(setting_below(n)->unsieved_primes),
      primes(size),
      square_roots(size),
      inverses(size),
      quotients(size),
      short_inverses(size),
      short_quotients(size),
      radix_squares(size),
      logarithms(size) {
  PrimeStream stream(1 << 24);
  for (std::uint32_t index = 0; index < size;) {
    const std::uint32_t prime = stream.next();
    const std::uint32_t root = prime == 2 ? 0 : sqrt_mod_word(mod_word(discriminant, prime), prime);
    if (root == prime) continue;
    primes[index] = prime;
    square_roots[index] = root;
    inverses[index] = inverse_of_odd(prime);
    quotients[index] = interval / prime;
    short_inverses[index] = static_cast<std::uint16_t>(inverses[index]);
    short_quotients[index] = static_cast<std::uint16_t>(std::min<std::uint32_t>(interval / prime, 0xffff));
    radix_squares[index] = static_cast<std::uint32_t>((0 - std::uint64_t{prime}) % prime);
    logarithms[index] = prime == 2 ? 0 : static_cast<std::uint8_t>(std::lround(std::log2(prime)));
    ++index;
  }
  large_bound = primes[size - 1] * setting_below(n)->large_prime_ratio;
  cofactor_bound = std::max<double>(large_bound, std::ldexp(1.0, setting_below(n)->cofactor_bits));
}

FactorBase::~FactorBase() = default;

}  // namespace seminum::primes
