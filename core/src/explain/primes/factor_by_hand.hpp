#pragma once

#include "explain/step_log.hpp"

/// Textbook ways to find a divisor of a small number, with a line for each attempt.
namespace seminum::explain {

/// The least prime of n > 1. Divisors up to `tried` are known to need no line.
Integer least_prime_by_trial(StepLog& log, const Integer& n, const Integer& tried);

/// Proper divisors of an odd composite.
Integer divisor_by_fermat(StepLog& log, const Integer& n);
Integer divisor_by_floyd_rho(StepLog& log, const Integer& n);

}  // namespace seminum::explain
