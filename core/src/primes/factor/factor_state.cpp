#include "primes/factor/factor_state.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "primes/ecm/ecm.hpp"
#include "primes/factor/lazy_montgomery.hpp"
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
  if (exponent == 0) return;
  Factorization& factors = found.factors;
  factors.push_back({prime, exponent});
  for (std::size_t index = factors.size() - 1; index > 0 && prime < factors[index - 1].prime; --index)
    std::swap(factors[index], factors[index - 1]);
}

void FactorState::start(const Integer& n, Effort& effort, Observer<Finding> observer) {
  if (n.is_zero()) fail(ErrorCode::invalid_input, "0 has no factorization, because every prime divides it");
  found.cofactor = abs(n);
  parts.push_back({found.cofactor});
  const bool has_long_factors = n.bit_length() > 64 && n.bit_length() <= limits::prime_bits;
  if (has_long_factors && split_algebraically(form_of_number(found.cofactor, effort), effort, observer)) {
    for (std::size_t index = parts.size(); index-- > 0;)
      divide_by_small_primes(parts[index].value, effort, observer);
  } else {
    divide_by_small_primes(found.cofactor, effort, observer);
    parts[0].value = found.cofactor;
  }
}

bool FactorState::split_algebraically(const PowerForm& form, Effort& effort, Observer<Finding> observer) {
  if (form.order == 0) return false;
  const std::size_t first = parts.size() - 1;
  effort.begin(FactorStage::algebraic, parts[first].value);
  // Moves a divisor out of a part into a new one, and gives the index of the part that holds it.
  const auto detach = [&](std::size_t index, const Integer& divisor) {
    Integer& value = parts[index].value;
    if (divisor == 1 || divisor == value) return index;
    observer({FactorStage::algebraic, value, divisor});
    remove_factor(value, divisor);
    parts.push_back({divisor});
    return parts.size() - 1;
  };
  for (std::uint32_t order = 1; order <= form.order; ++order) {
    if (form.order % order != 0) continue;
    const Integer value = cyclotomic_part(parts[first].value, form.base, order);
    effort.advance(static_cast<double>(order) / form.order, 20 * product_work(parts[first].value));
    if (value == 1) continue;
    const std::size_t index = detach(first, value);
    detach(index, aurifeuillean_part(value, form.base, order, effort));
    if (index == first) break;
  }
  // The smallest goes first, and so comes last.
  for (std::size_t sorted = first; sorted < parts.size(); ++sorted) {
    for (std::size_t index = sorted; index > first && parts[index - 1].value < parts[index].value; --index)
      std::swap(parts[index - 1].value, parts[index].value);
  }
  return parts.size() > first + 1;
}

void FactorState::divide_by_small_primes(Integer& value, Effort& effort, Observer<Finding> observer) {
  effort.begin(FactorStage::trial_division, value);
  std::uint32_t bound = trial_bound(value);
  PrimeStream primes(tuning::deepest_trial);
  PrimeStream primes_ahead(tuning::deepest_trial);
  std::vector<std::uint32_t> remainders;
  for (std::size_t in_batch = 0; value != 1; ++in_batch) {
    const std::uint32_t prime = primes.next();
    if (prime == 0 || prime > bound) break;
    const bool is_long = value.limbs().size() > tuning::trial_remainder_tree;
    if (is_long && in_batch == remainders.size()) {
      remainders = next_remainders(value, primes_ahead, bound);
      in_batch = 0;
    }
    if ((is_long ? remainders[in_batch] : mod_word(value, prime)) == 0) {
      const Integer divisor = prime;
      observer({FactorStage::trial_division, value, divisor});
      take_prime(divisor);
      if (&value != &found.cofactor) remove_factor(value, divisor);
      effort.spend(30 * static_cast<double>(value.limbs().size()));
      // Where there was one factor there may be more, as in a factorial.
      bound = std::max(trial_bound(value), prime + prime / 4);
    }
    effort.advance(static_cast<double>(prime) / bound, static_cast<double>(value.limbs().size()));
  }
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
  // The steps that an observer shows are those of rho itself.
  if (n.fits_uint64() && begins(FactorStage::rho))
    divisor = (observer ? pollard_rho_word : split_word)(n.to_uint64());
  if (!is_long && is_new && begins(FactorStage::rho)) {
    const bool takes_curves = takes_any_order && n.bit_length() <= LazyMontgomery::most_bits;
    divisor = takes_curves ? split_two_words(n, effort) : pollard_rho(n, tuning::rho_steps, effort);
    // They leave little for p - 1, which is curve 0.
    if (takes_curves && divisor.is_zero()) part.first_curve = 1;
  }
  if (is_testable && begins(FactorStage::fermat)) divisor = split_by_fermat(n);
  if (divisor.is_zero()) {
    return is_new && n.bit_length() >= tuning::algebraic_divisor_bits &&
           split_algebraically(form_of_multiple(n, effort), effort, observer);
  }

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

bool FactorState::split_slowly(std::size_t curves, bool may_sieve, Effort& effort,
                               Observer<Finding> observer) {
  auto& [n, curve] = parts.back();
  Integer divisor = split_by_ecm(n, curve, std::min(curves, curve_count(n, effort.depth())), effort);
  FactorStage stage = method_of_curve(curve);
  if (divisor.is_zero() && may_sieve && is_sievable(n, effort.depth())) {
    stage = FactorStage::quadratic_sieve;
    divisor = split_by_siqs(n, effort);
  }
  if (!divisor.is_zero()) observer({stage, n, divisor});
  split(divisor, curve);
  return !divisor.is_zero();
}

bool FactorState::try_slow_methods(Effort& effort, Observer<Finding> observer) {
  return split_slowly(limits::deep_curves, true, effort, observer);
}

void FactorState::wind_up(Effort& effort, Observer<Finding> observer) {
  while (!parts.empty()) {
    if (try_quick_methods(effort, observer)) continue;
    const bool is_short = parts.back().value.bit_length() < tuning::shared_factoring_bits;
    split_slowly(tuning::ecm_levels[2].end, is_short, effort, observer);
  }
}

}  // namespace seminum::primes
