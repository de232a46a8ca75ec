#pragma once

#include "seminum/primes/certificate.hpp"
#include "values/work.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const CertificateStep& step) {
  out.record<"prime factor witness">(step.prime.to_string(), step.factor.to_string(),
                                     step.witness.to_string());
}

inline void write(Reply& out, const CertificateCurve& curve) {
  const auto& [prime, a, b, x, y, order, factor] = curve;
  out.record<"prime a b x y order factor">(prime.to_string(), a.to_string(), b.to_string(), x.to_string(),
                                           y.to_string(), order.to_string(), factor.to_string());
}

inline void write(Reply& out, const PrimeCertificate& certificate) {
  const auto& [version, prime, steps] = certificate;
  const std::string text = prime.to_string();
  if (version == 1) {
    out.record<"version prime steps">(version, text, steps);
  } else {
    out.record<"version prime curves steps">(version, text, certificate.curves, steps);
  }
}

/// Reads `n algorithm timeoutMs onProgress`.
template <class Result, Result (*prove)(const Integer&, ProofAlgorithm, const WorkOptions&)>
void find_proof(Arguments& in, Reply& out) {
  const Integer n = in.take_integer();
  const auto algorithm = in.take<ProofAlgorithm>();
  out(prove(n, algorithm, take_work_options(in)));
}

}  // namespace seminum::bindings
