#pragma once

#include "seminum/rational/rational.hpp"

namespace seminum {

/// a, b and k of the master theorem.
enum class MasterArgument { subproblems, shrinking, exponent };

/// Refuses a value that is out of range for this argument, or past limits::master_theorem_bits.
void require_master_argument(MasterArgument argument, const Rational& value);

}  // namespace seminum
