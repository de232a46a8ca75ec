#include "primes/certificate/prove_prime.hpp"

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "primes/certificate/verify_prime.hpp"
#include "primes/pocklington/pocklington.hpp"
#include "primes/primality/probable_prime.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum {
namespace primes {
namespace {

/// Refuses a number that is too long for this kind of proof, unless it is plainly composite.
bool is_worth_proving(const Integer& n, ProofAlgorithm algorithm, Watch& watch) {
  const std::size_t bits = n.bit_length();
  const bool by_curves = algorithm == ProofAlgorithm::ecpp;
  const std::size_t limit = by_curves ? limits::curve_proof_bits : limits::certificate_bits;
  if (n.is_negative() || n.fits_uint64()) return is_prime(n);
  if (least_small_factor(n, 256) != 0) return false;
  watch.begin("testing");
  Effort effort(watched_factoring(watch));
  if (bits <= limit) return passes_baillie_psw(n, effort);
  if (!by_curves) {
    require_testable(n);
    if (!passes_strong_test(Montgomery(n), 2, effort)) return false;
  }
  fail(ErrorCode::limit_exceeded, "a number of {} bits is past the limit of {} bits for {}",
       {bits, limit, by_curves ? "a proof by elliptic curves" : "a certificate"});
}

}  // namespace

std::optional<PrimeCertificate> prove_prime_observed(const Integer& n, ProofAlgorithm algorithm,
                                                     const WorkOptions& options,
                                                     const ecpp::ChainObservers& observers) {
  Watch watch(options);
  if (!is_worth_proving(n, algorithm, watch)) return std::nullopt;
  PrimeCertificate certificate{algorithm == ProofAlgorithm::ecpp ? 2U : 1U, n, {}};
  if (certificate.version == 1) {
    const bool is_hurried = algorithm == ProofAlgorithm::automatic &&
                            n.bit_length() > tuning::patient_pocklington_bits &&
                            n.bit_length() <= limits::curve_proof_bits;
    watch.begin("factoring n - 1");
    try {
      certificate.steps = pocklington_steps(n, is_hurried, watch);
    } catch (const OutOfReach&) {
      if (!is_hurried) throw;
      certificate.version = 2;
    }
  }
  if (certificate.version == 2) {
    if (n > 3) certificate.curves = ecpp::atkin_morain(n, watch, observers);
    certificate.steps = pocklington_steps(n > 3 ? certificate.curves.back().factor : n, false, watch);
  }
  // So the proof does not rest on the probable-prime test that guided it.
  watch.begin("verifying");
  if (!is_valid_but_for_curves(certificate, watch))
    fail(ErrorCode::limit_exceeded, "no certificate was found for {}", {n});
  return certificate;
}

}  // namespace primes

std::optional<PrimeCertificate> prove_prime(const Integer& n) {
  return prove_prime(n, ProofAlgorithm::automatic);
}

std::optional<PrimeCertificate> prove_prime(const Integer& n, ProofAlgorithm algorithm,
                                            const WorkOptions& options) {
  return primes::prove_prime_observed(n, algorithm, options, {});
}

}  // namespace seminum
