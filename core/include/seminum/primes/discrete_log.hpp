#pragma once

#include <optional>

#include "seminum/base/work_options.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum {

/// `baby_giant` and `rho` search the subgroups of prime order that Pohlig-Hellman leaves, and
/// `pohlig_hellman` takes the faster of the two for each. `index_calculus` works modulo each prime of the
/// modulus.
enum class DiscreteLogAlgorithm { automatic, baby_giant, rho, pohlig_hellman, index_calculus };

/// The least x >= 0 with base^x = a modulo m, for any m >= 1 and any base. Nothing means that there is proven
/// to be none; a problem out of reach is ErrorCode::limit_exceeded.
std::optional<Integer> discrete_log(const Integer& a, const Integer& base, const Integer& modulus,
                                    DiscreteLogAlgorithm algorithm = DiscreteLogAlgorithm::automatic,
                                    const WorkOptions& options = {});

}  // namespace seminum
