#include <algorithm>

#include "primes/pocklington/pocklington.hpp"
#include "primes/primality/probable_prime.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::primes {
namespace {

using CertificateSteps = std::span<const CertificateStep>;

bool is_within_limits(CertificateSteps steps) {
  double work = 0;
  for (const CertificateStep& step : steps) {
    if (step.prime.bit_length() > limits::certificate_bits) return false;
    work += power_work(step.prime);
  }
  return steps.size() <= limits::certificate_steps && work <= limits::certificate_work;
}

bool is_proven(const Integer& factor, CertificateSteps earlier) {
  const auto found = std::partition_point(earlier.begin(), earlier.end(),
                                          [&](const CertificateStep& step) { return step.prime < factor; });
  return factor == 2 || (found != earlier.end() && found->prime == factor);
}

/// Pocklington's theorem: every prime factor of p is 1 modulo the part of p - 1 that the steps cover. If that
/// part exceeds sqrt(p), there is room for only one.
bool proves_own_prime(CertificateSteps own, CertificateSteps earlier, Watch& watch) {
  const Integer& prime = own[0].prime;
  if (prime <= 2 || (!earlier.empty() && prime < earlier.back().prime)) return false;
  const Integer even = prime - 1;
  Integer uncovered = even;
  const Integer* previous = nullptr;
  for (const CertificateStep& step : own) {
    if (previous != nullptr && step.factor <= *previous) return false;
    previous = &step.factor;
    if (!is_proven(step.factor, earlier) || remove_factor(uncovered, step.factor) == 0) return false;
    if (step.witness < 2 || step.witness >= prime) return false;
    watch.spend(power_work(prime));
    const Integer power = mod_pow(step.witness, even / step.factor, prime);
    if (mod_pow(power, step.factor, prime) != 1 || gcd(power - 1, prime) != 1) return false;
  }
  const Integer covered = even / uncovered;
  return covered * covered > prime;
}

}  // namespace

bool passes_pocklington(const Integer& prime, CertificateSteps steps, Watch& watch) {
  if (!is_within_limits(steps)) return false;
  if (steps.empty()) return prime == 2;
  if (steps.back().prime != prime) return false;
  for (std::size_t begin = 0, end = 0; begin < steps.size(); begin = end) {
    while (end < steps.size() && steps[end].prime == steps[begin].prime) ++end;
    if (!proves_own_prime(steps.subspan(begin, end - begin), steps.first(begin), watch)) return false;
  }
  return true;
}

}  // namespace seminum::primes
