#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/primes/discrete_log.hpp"

namespace seminum::explain {

/// A table for each stage that runs: powers, baby and giant steps, the walk of rho, the digits of
/// Pohlig-Hellman, or the relations of index calculus.
Explained<std::optional<Integer>> discrete_log(
    const Integer& a, const Integer& base, const Integer& modulus,
    DiscreteLogAlgorithm algorithm = DiscreteLogAlgorithm::automatic, const WorkOptions& options = {});

}  // namespace seminum::explain
