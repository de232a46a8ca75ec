#pragma once

#include "explain/step_log.hpp"

namespace seminum::explain {

/// The line `x_n = 2 * x_(n-1) - x_(n-2)`, or with the indices rising for a recurrence that runs backward. It
/// is modulo the reducer unless that is 0.
void log_recurrence_rule(StepLog& log, const std::vector<Rational>& coefficients, const Integer& reducer,
                         bool is_backward = false);

void require_explainable_order(std::size_t order);

}  // namespace seminum::explain
