#pragma once

#include "explain/step_log.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/congruence.hpp"

/// The tables that several explanations of integers share.
namespace seminum::explain {

/// The quotients, the remainders and both cofactor sequences, with the count of divisions.
Bezout log_extended_euclid(StepLog& log, const Integer& a, const Integer& b);

/// Intersects the congruences one at a time. The moduli are positive.
std::optional<Congruence> log_crt(StepLog& log, std::span<const Integer> residues,
                                  std::span<const Integer> moduli);

/// The digits of |n|, or an error past limits::explained_digits.
std::vector<Integer> explainable_digits(const Integer& n, const Integer& radix);

}  // namespace seminum::explain
