#pragma once

#include "explain/step_log.hpp"

namespace seminum::explain {

/// A line that holds in a ring: it ends in `(mod m)` unless the modulus is 0. A long modulus is called m.
/// Modulo 1 only a line of the kind `result` is kept.
void log_ring_line(StepLog& log, const Integer& modulus, const char* kind, const char* pattern,
                   std::initializer_list<CellSource> values, std::string_view note);

/// The text of a sum that may have no terms.
const char* sum_or_zero(const std::string& sum);

}  // namespace seminum::explain
