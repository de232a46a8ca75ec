#pragma once

#include "call.hpp"
#include "seminum/primes/certificate.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const PrimePower& power) {
  out(power.prime, power.exponent);
}

inline void write(Reply& out, const CertificateStep& step) {
  out(step.prime, step.factor, step.witness);
}

inline void write(Reply& out, const PrimeCertificate& certificate) {
  out(certificate.version, certificate.prime, certificate.steps);
}

}  // namespace seminum::bindings
