#pragma once

#include "primes/ecpp/atkin_morain.hpp"

namespace seminum::primes {

/// `prove_prime`, which also reports how its curves were found.
std::optional<PrimeCertificate> prove_prime_observed(const Integer& n, ProofAlgorithm algorithm,
                                                     const WorkOptions& options,
                                                     const ecpp::ChainObservers& observers);

}  // namespace seminum::primes
