#pragma once

#include "base/watch.hpp"
#include "seminum/primes/certificate.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum::primes {

/// There is no proof by Pocklington's theorem within the limits.
struct OutOfReach : Error {
  explicit OutOfReach(const std::string& cause) : Error(ErrorCode::limit_exceeded, cause) {}
};

/// Options with which an Effort leaves the timeout and the reports to the watch.
FactorOptions watched_factoring(Watch& watch);

/// The steps that prove a probable prime. Throws OutOfReach; if `is_hurried`, within a few seconds.
std::vector<CertificateStep> pocklington_steps(const Integer& prime, bool is_hurried, Watch& watch);

/// Whether the steps prove that `prime` is prime. It assumes nothing of them, and its time is bounded.
bool passes_pocklington(const Integer& prime, std::span<const CertificateStep> steps, Watch& watch);

}  // namespace seminum::primes
