#pragma once

#include <optional>
#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The claim that `factor` is a prime that divides prime - 1, that witness^(prime - 1) = 1 modulo `prime`,
/// and that witness^((prime - 1) / factor) - 1 is coprime to `prime`.
struct CertificateStep {
  Integer prime;
  Integer factor;
  Integer witness;

  friend bool operator==(const CertificateStep&, const CertificateStep&) = default;
};

/// A proof by Pocklington's theorem. The steps ascend by prime, then by factor, and end with those of
/// `prime`. Each factor is 2 or the prime of earlier steps, and the factors of each prime p, to their full
/// powers in p - 1, multiply to more than sqrt(p).
struct PrimeCertificate {
  unsigned version = 1;
  Integer prime;
  std::vector<CertificateStep> steps;
};

/// None unless n is prime. ErrorCode::limit_exceeded when too little of n - 1 can be factored.
std::optional<PrimeCertificate> prove_prime(const Integer& n);

/// Whether the certificate proves that its `prime` is prime. One past the limits proves nothing.
bool verify_prime(const PrimeCertificate& certificate);

}  // namespace seminum
