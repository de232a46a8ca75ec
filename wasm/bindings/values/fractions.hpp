#pragma once

#include "boundary/reply.hpp"
#include "seminum/rational/continued_fraction.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const PeriodicContinuedFraction& root) {
  out.record<"integer period">(root.integer, root.period);
}

inline void write(Reply& out, const PellSolution& solution) {
  out.record<"x y">(solution.x, solution.y);
}

}  // namespace seminum::bindings
