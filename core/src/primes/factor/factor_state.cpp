#include "primes/factor/factor_state.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "primes/ecm/ecm.hpp"
#include "primes/factor/methods.hpp"
#include "primes/factor/word_remainders.hpp"
#include "primes/primality/probable_prime.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "primes/siqs/siqs.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum::primes {
namespace {

/// Trial division tries every prime below 2 to this power.
constexpr std::size_t trial_bits = 8;

/// Deep enough to cost about a quarter of a test of primality, within a few seconds for a huge number.
std::uint32_t trial_bound(const Integer& n) {
  const auto bits = static_cast<double>(n.bit_length());
  const double bound = std::min(bits * bits / 16, 2e11 / bits);
  return static_cast<std::uint32_t>(std::clamp<double>(bound, 1 << trial_bits, tuning::deepest_trial));
}

/// n modulo a batch of the next primes, of which there is at least one.
std::vector<std::uint32_t> next_remainders(const Integer& n, PrimeStream& primes, std::uint32_t bound) {
  std::vector<std::uint32_t> batch;
  while (batch.size() < std::min(n.limbs().size(), tuning::trial_batch)) {
    const std::uint32_t prime = primes.next();
    if (prime != 0) batch.push_back(prime);
    if (prime == 0 || prime >= bound) break;
  }
  return word_remainders(n, batch);
}

}  // namespace

FactorState::FactorState() = default;
FactorState::~FactorState() = default;

void FactorState::take_prime(const Integer& prime) {
  const std::size_t exponent = remove_factor(found.cofactor, prime);
  Factorization& factors = found.factors;
  factors.push_back({prime, exponent});
  for (std::size_t index = factors.size() - 1; index > 0 && prime < factors[index - 1].prime; --index)
    std::swap(factors[index], factors[index - 1]);
}

void FactorState::start(const Integer& n, Effort& effort, Observer<Finding> observer) {
  if (n.is_zero()) fail(ErrorCode::invalid_input, "0 has no factorization, because every prime divides it");
  Integer& cofactor = found.cofactor;
  cofactor = abs(n);
  effort.begin(FactorStage::trial_division, cofactor);
  std::uint32_t bound = trial_bound(cofactor);
  PrimeStream primes(tuning::deepest_trial);
  PrimeStream primes_ahead(tuning::deepest_trial);
  std::vector<std::uint32_t> remainders;
  for (std::size_t in_batch = 0; cofactor != 1; ++in_batch) {
    const std::uint32_t prime = primes.next();
    if (prime == 0 || prime > bound) break;
    const bool is_long = cofactor.limbs().size() > tuning::trial_remainder_tree;
    if (is_long && in_batch == remainders.size()) {
      remainders = next_remainders(cofactor, primes_ahead, bound);
      in_batch = 0;
    }
    if ((is_long ? remainders[in_batch] : mod_word(cofactor, prime)) == 0) {
      const Integer divisor = prime;
      observer({FactorStage::trial_division, cofactor, divisor});
      take_prime(divisor);
      effort.spend(30 * static_cast<double>(cofactor.limbs().size()));
      // Where there was one factor there may be more, as in a factorial.
      bound = std::max(trial_bound(cofactor), prime + prime / 4);
    }
    effort.advance(static_cast<double>(prime) / bound, static_cast<double>(cofactor.limbs().size()));
  }
  parts.push_back({cofactor});
}

bool FactorState::try_quick_methods(Effort& effort, Observer<Finding> observer) {
  Part& part = parts.back();
  // Primes that were found since may have been in this part too.
  part.value = gcd(part.value, found.cofactor);
  const Integer& n = part.value;
  if (n == 1) {
    parts.pop_back();
    return true;
  }
  const bool is_testable = n.bit_length() <= limits::prime_bits;
  const bool is_new = is_testable && part.first_curve == 0;
  const bool is_long = n.bit_length() > tuning::rho_steps;
  FactorStage stage{};
  Integer divisor;
  const auto begins = [&](FactorStage next) {
    if (!divisor.is_zero()) return false;
    stage = next;
    effort.begin(stage, n);
    return true;
  };
  // For a long number, powers and rho are cheaper than the test of primality.
  if (is_long && begins(FactorStage::perfect_power)) divisor = perfect_power_root(n, trial_bits, effort);
  if (is_long && is_new && begins(FactorStage::rho)) divisor = pollard_rho(n, tuning::rho_steps, effort);
  if (is_testable && begins(FactorStage::primality) && passes_baillie_psw(n, effort)) divisor = n;
  if (!is_long && begins(FactorStage::perfect_power)) divisor = perfect_power_root(n, trial_bits, effort);
  if (n.fits_uint64() && begins(FactorStage::rho)) divisor = pollard_rho_word(n.to_uint64());
  if (!is_long && is_new && begins(FactorStage::rho)) divisor = pollard_rho(n, tuning::rho_steps, effort);
  if (is_testable && begins(FactorStage::fermat)) divisor = split_by_fermat(n);
  if (divisor.is_zero()) return false;

  observer({stage, n, divisor});
  if (stage == FactorStage::primality) {
    take_prime(divisor);
    parts.pop_back();
  } else if (stage == FactorStage::perfect_power) {
    part.value = divisor;
  } else {
    split(divisor, part.first_curve);
  }
  return true;
}

void FactorState::split(const Integer& divisor, std::size_t first_curve) {
  const Integer n = std::move(parts.back().value);
  parts.pop_back();
  if (divisor.is_zero()) return;
  const Integer complement = n / divisor;
  // The smaller goes first, since it is quicker and its primes may divide the larger.
  parts.push_back({std::max(divisor, complement), first_curve});
  parts.push_back({std::min(divisor, complement), first_curve});
}

void FactorState::use_slow_methods(Effort& effort, Observer<Finding> observer) {
  auto& [n, curve] = parts.back();
  Integer divisor = split_by_ecm(n, curve, curve_count(n), effort);
  FactorStage stage = is_p_minus_1(curve) ? FactorStage::p_minus_1 : FactorStage::ecm;
  if (divisor.is_zero() && is_sievable(n)) {
    stage = FactorStage::quadratic_sieve;
    divisor = split_by_siqs(n, effort);
  }
  if (!divisor.is_zero()) observer({stage, n, divisor});
  split(divisor, curve);
}

}  // namespace seminum::primes
