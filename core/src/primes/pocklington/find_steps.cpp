#include <algorithm>

#include "base/fail.hpp"
#include "base/logarithm.hpp"
#include "base/tuning.hpp"
#include "integer/lists.hpp"
#include "primes/ecm/ecm.hpp"
#include "primes/factor/factor_state.hpp"
#include "primes/pocklington/pocklington.hpp"
#include "primes/primality/probable_prime.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::primes {
namespace {

/// The modular products of ECM that one part gets. The shorter n is, the likelier it is that they lead to a
/// proof.
double hurried_products(const Integer& n) {
  const double spare_bits = tuning::fully_hurried_bits - static_cast<double>(n.bit_length());
  return tuning::hurried_curve_products * binary_power(std::max(spare_bits, 0.0) / 8);
}

/// `use_slow_methods` on a part of prime - 1, within a budget that is counted and so the same on every
/// machine.
void use_slow_methods_briefly(FactorState& state, const Integer& prime, double products, Effort& effort) {
  auto& [part, curve] = state.parts.back();
  if (part.bit_length() <= tuning::hurried_sieve_bits) {
    // The sieve counts no work of its own.
    const auto spare_bits = static_cast<double>(tuning::hurried_sieve_bits - part.bit_length());
    effort.spend(tuning::hurried_sieve_work * binary_power(-spare_bits / 11));
    return state.use_slow_methods(effort);
  }
  // Few primes but those of a special form, such as 2^k - 1, come so far.
  const bool is_promising = 3 * state.found.cofactor.bit_length() < 2 * prime.bit_length();
  if (is_promising) products = std::max(products, tuning::promising_curve_products);
  effort.stop_at(std::min(effort.spent() + products * product_work(part), tuning::hurried_pocklington_work));
  Integer divisor;
  try {
    divisor = split_by_ecm(part, curve, curve_count(part), effort);
  } catch (const Stopped&) {
    // The part is dropped, and the others may be enough.
  }
  state.split(divisor, curve);
  effort.stop_at(tuning::hurried_pocklington_work);
}

/// Factors p - 1 until its known part exceeds sqrt(p), and gives the smallest primes that make up such a
/// part. `hurried_products` is zero where there is no hurry.
Factorization enough_factors(const Integer& prime, double hurried_products, Effort& effort) {
  FactorState state;
  const Integer& cofactor = state.found.cofactor;
  try {
    state.start(prime - 1, effort);
    while (!state.parts.empty() && cofactor * (cofactor + 1) >= prime - 1) {
      if (state.try_quick_methods(effort)) continue;
      if (hurried_products > 0) {
        use_slow_methods_briefly(state, prime, hurried_products, effort);
      } else {
        state.use_slow_methods(effort);
      }
    }
  } catch (const Stopped&) {
    // What was found may be enough even so.
  }
  Factorization& factors = state.found.factors;
  Integer covered = 1;
  for (std::size_t index = 0; index < factors.size(); ++index) {
    covered *= pow(factors[index].prime, factors[index].exponent);
    if (covered * covered <= prime) continue;
    while (factors.size() > index + 1) factors.pop_back();
    return std::move(factors);
  }
  throw OutOfReach(message("a proof needs factors of {} - 1, and those of its divisor {} are out of reach",
                           {prime, cofactor}));
}

}  // namespace

FactorOptions watched_factoring(Watch& watch) {
  FactorOptions options;
  options.on_progress = [&watch](const FactorProgress&) { watch.spend(work_between_checks); };
  return options;
}

std::vector<CertificateStep> pocklington_steps(const Integer& n, bool is_hurried, Watch& watch) {
  // The steps are made from the largest prime down, and turned round at the end.
  std::vector<CertificateStep> steps;
  Effort effort(n.fits_uint64() ? FactorOptions() : watched_factoring(watch));
  if (is_hurried) effort.stop_at(tuning::hurried_pocklington_work);
  double work = 0;
  for (std::vector<Integer> pending(1, n); pending.back() != 2; sort_ascending(pending)) {
    const Integer prime = pending.back();
    while (!pending.empty() && pending.back() == prime) pending.pop_back();
    watch.advance(1 - static_cast<double>(prime.bit_length()) / static_cast<double>(n.bit_length()), 0);
    for (Factorization factors = enough_factors(prime, is_hurried ? hurried_products(n) : 0, effort);
         !factors.empty(); factors.pop_back()) {
      const Integer& factor = factors.back().prime;
      const Integer exponent = (prime - 1) / factor;
      Integer witness = 2;
      for (; mod_pow(witness, exponent, prime) == 1; witness += 1) watch.spend(power_work(prime));
      steps.push_back({prime, factor, witness});
      pending.push_back(factor);
      watch.spend(power_work(prime));
      work += power_work(prime);
      if (work > limits::certificate_work)
        throw OutOfReach(message("a certificate for {} would take too long to verify", {n}));
    }
  }
  std::reverse(steps.begin(), steps.end());
  return steps;
}

}  // namespace seminum::primes
