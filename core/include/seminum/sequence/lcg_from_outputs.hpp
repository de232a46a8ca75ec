#pragma once

#include <optional>
#include <vector>

#include "seminum/base/work_options.hpp"
#include "seminum/sequence/lcg.hpp"

namespace seminum {

enum class FromOutputsAlgorithm { automatic, search, lattice };

/// A generator with the parameters and the window of `model`, whose next_output goes on from these
/// consecutive outputs. Nothing where no seed gives them, or where two seeds that give them ever differ in a
/// later output. A negative output is taken modulo 2^bits.
std::optional<Lcg> lcg_from_outputs(const Lcg& model, const std::vector<Integer>& outputs,
                                    FromOutputsAlgorithm algorithm = FromOutputsAlgorithm::automatic,
                                    const WorkOptions& options = {});

}  // namespace seminum
