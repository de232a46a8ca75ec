#include <algorithm>

#include "base/fail.hpp"
#include "integer/lists.hpp"
#include "primes/factor/factor_state.hpp"
#include "primes/primality/probable_prime.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/primes/certificate.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum {
namespace {

/// Factors p - 1 until its known part exceeds sqrt(p), and gives the smallest primes that make up such a
/// part.
Factorization enough_factors(const Integer& prime, primes::Effort& effort) {
  primes::FactorState state;
  const Integer& cofactor = state.found.cofactor;
  try {
    state.start(prime - 1, effort);
    while (!state.parts.empty() && cofactor * (cofactor + 1) >= prime - 1) {
      if (!state.try_quick_methods(effort)) state.use_slow_methods(effort);
    }
  } catch (const primes::Stopped&) {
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
  fail(ErrorCode::limit_exceeded,
       "a proof needs factors of {} - 1, and those of its divisor {} are out of reach", {prime, cofactor});
}

}  // namespace

std::optional<PrimeCertificate> prove_prime(const Integer& n) {
  if (!is_prime(n)) return std::nullopt;
  if (n.bit_length() > limits::certificate_bits) {
    fail(ErrorCode::limit_exceeded, "a prime of {} bits is past the limit of {} bits for a certificate",
         {n.bit_length(), limits::certificate_bits});
  }
  // The steps are made from the largest prime down, and turned round at the end.
  PrimeCertificate certificate{1, n, {}};
  std::vector<CertificateStep>& steps = certificate.steps;
  primes::Effort effort;
  double work = 0;
  for (std::vector<Integer> pending(1, n); pending.back() != 2; sort_ascending(pending)) {
    const Integer prime = pending.back();
    while (!pending.empty() && pending.back() == prime) pending.pop_back();
    for (Factorization factors = enough_factors(prime, effort); !factors.empty(); factors.pop_back()) {
      const Integer& factor = factors.back().prime;
      const Integer exponent = (prime - 1) / factor;
      Integer witness = 2;
      while (mod_pow(witness, exponent, prime) == 1) witness += 1;
      steps.push_back({prime, factor, witness});
      pending.push_back(factor);
      work += primes::power_work(prime);
      if (work > limits::certificate_work)
        fail(ErrorCode::limit_exceeded, "a certificate for {} would take too long to verify", {n});
    }
  }
  std::reverse(steps.begin(), steps.end());
  // So the proof does not rest on the probable-prime test that guided it.
  if (!verify_prime(certificate)) fail(ErrorCode::limit_exceeded, "no certificate was found for {}", {n});
  return certificate;
}

}  // namespace seminum
