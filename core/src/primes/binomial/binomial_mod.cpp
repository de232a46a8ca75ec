#include "primes/binomial/binomial_mod.hpp"

#include <algorithm>
#include <numbers>

#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "base/tuning.hpp"
#include "integer/divide/divide.hpp"
#include "primes/factor/factor_word.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/base/wide_modulus.hpp"
#include "seminum/integer/digits.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/primes/binomial.hpp"

namespace seminum::primes {
namespace {

bool is_odd_limb(const Integer& modulus) {
  return modulus.is_odd() && modulus.limbs().size() == 1;
}

/// The binomial for 0 < k <= n / 2 modulo one factor of the modulus after another, joined by the Chinese
/// remainder theorem.
class BinomialResidues {
 public:
  BinomialResidues(const Integer& n, const Integer& k, double bits) : n_(n), k_(k), exact_work_(bits * 200) {}

  Integer modulo(Integer rest) {
    // A prime above k does not divide k!, and so need not be known.
    const auto bound =
        static_cast<std::uint32_t>(std::min<double>(k_.to_double(), limits::binomial_trial_prime));
    for (PrimeStream stream(bound); !rest.fits_uint64();) {
      const std::uint32_t prime = stream.next();
      if (prime == 0) break;
      budget_.spend(4 * static_cast<double>(rest.limbs().size()), rest);
      heartbeat(rest.limbs().size());
      if (mod_word(rest, prime) == 0) take_prime(rest, prime);
    }
    if (rest.fits_uint64()) {
      WordPower powers[most_word_primes];
      for (const WordPower& power : std::span(powers, factor_word(rest.to_uint64(), powers))) {
        if (power.exponent == 1 || Integer(power.prime) <= k_) take_prime(rest, power.prime);
      }
    }
    if (rest != 1) include(by_products(rest), rest);
    return value_;
  }

 private:
  void include(const Integer& residue, const Integer& modulus) {
    value_ += modulus_ * mod((residue - value_) * mod_inverse(modulus_, modulus), modulus);
    modulus_ *= modulus;
  }

  void take_prime(Integer& rest, const Integer& prime) {
    const std::size_t exponent = remove_factor(rest, prime);
    const Integer power = pow(prime, exponent);
    include(by_digits(prime, exponent, power), power);
  }

  Integer by_digits(const Integer& prime, std::size_t exponent, const Integer& power) {
    if (!exact_.is_zero()) return exact_ % power;
    budget_.spend(300 * log2(n_) / log2(prime), power);
    const BinomialDigits digits(n_, k_, prime);
    if (digits.carries >= exponent) return 0;
    if (exponent == 1) return binomial_by_lucas(digits, prime, budget_);
    const std::size_t precision = exponent - digits.carries;
    const double work = granville_work(digits, prime, precision);
    if (exact_work_ < work) return by_exact_value(power);
    budget_.spend(work, power);
    return binomial_by_granville(digits, prime, precision) * pow(prime, digits.carries);
  }

  /// n (n - 1) ... (n - k + 1) / k!, for a modulus with no prime factor up to k or binomial_trial_prime.
  Integer by_products(const Integer& modulus) {
    const double work = 2 * k_.to_double() * rising_factor_work(modulus);
    if (!exact_.is_zero() || exact_work_ < work) return by_exact_value(modulus);
    // A modulus past a word costs so much for each factor that this refuses a k past binomial_trial_prime.
    budget_.spend(work, modulus);
    const std::uint64_t count = k_.to_uint64();
    return rising_product(n_ - k_ + 1, count, modulus) *
           mod_inverse(rising_product(1, count, modulus), modulus);
  }

  Integer by_exact_value(const Integer& modulus) {
    if (exact_.is_zero()) {
      budget_.spend(exact_work_, modulus);
      exact_ = binomial(n_, k_);
    }
    return exact_ % modulus;
  }

  const Integer& n_;
  const Integer& k_;
  double exact_work_;
  /// The binomial itself, once a factor of the modulus has made that the cheaper way.
  Integer exact_;
  Integer value_;
  Integer modulus_ = 1;
  BinomialBudget budget_;
};

}  // namespace

void BinomialBudget::spend(double work, const Integer& factor) {
  spent_ += work;
  if (spent_ <= limits::binomial_work) return;
  fail(ErrorCode::limit_exceeded, "with n and k so large, the factor {} of the modulus would take too long",
       {factor});
}

double rising_factor_work(const Integer& modulus) {
  const auto words = static_cast<double>(modulus.limbs().size());
  return is_odd_limb(modulus) ? 2 : 80 + 2 * words * words;
}

Integer rising_product(const Integer& first, std::uint64_t count, const Integer& modulus) {
  Integer factor = first % modulus;
  if (is_odd_limb(modulus)) return rising_product_word(factor.to_uint64(), count, modulus.to_uint64());
  if (modulus.fits_uint64()) {
    const WideModulus ring(modulus.to_uint64());
    std::uint64_t product = 1;
    for (std::uint64_t word = factor.to_uint64(); count > 0; --count, word = ring.add(word, 1)) {
      heartbeat(10);
      product = ring.mul(product, word);
    }
    return product;
  }
  Integer result = 1;
  while (count > 0) {
    heartbeat(100);
    std::uint64_t taken = 1;
    if (factor.bit_length() < limb_bits) {
      // As many factors as fit a word go in together.
      const std::uint64_t least = factor.to_uint64();
      std::uint64_t packed = least;
      for (; taken < count && packed != 0 && packed >> limb_bits == 0; ++taken) packed *= least + taken;
      result *= packed;
    } else {
      result *= factor;
    }
    factor += taken;
    count -= taken;
    // Short factors share a division.
    if (result.limbs().size() > modulus.limbs().size() + 16) result %= modulus;
  }
  return result % modulus;
}

BinomialDigits::BinomialDigits(const Integer& n, const Integer& k, const Integer& prime)
    : rows{to_digits(n, prime), to_digits(k, prime), to_digits(n - k, prime)} {
  // Each carry takes p - 1 from the sum of the digits.
  Integer lost;
  for (std::size_t row = 0; row < 3; ++row) {
    for (const Integer& digit : rows[row]) lost += row == 0 ? -digit : digit;
  }
  carries = static_cast<std::size_t>((lost / (prime - 1)).to_uint64());
}

}  // namespace seminum::primes

namespace seminum {

Integer binomial_mod(const Integer& n, const Integer& k, const Integer& modulus) {
  require_modulus(modulus);
  if (k.is_negative()) return 0;
  if (n.is_negative()) {
    const Integer reflected = binomial_mod(k - n - 1, k, modulus);
    return k.is_odd() ? mod(-reflected, modulus) : reflected;
  }
  const Integer rest = n - k;
  if (rest < k) return binomial_mod(n, rest, modulus);
  // The binomial is at most (e n / k)^k.
  const double bits = k.is_zero() ? 0 : k.to_double() * (log2(n) - log2(k) + std::numbers::log2e);
  if (bits < tuning::binomial_by_residues) return binomial(n, k) % modulus;
  return primes::BinomialResidues(n, k, bits).modulo(modulus);
}

}  // namespace seminum
