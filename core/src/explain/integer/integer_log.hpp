#pragma once

#include "explain/step_log.hpp"
#include "integer/schoolbook.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/congruence.hpp"

/// The tables and lines that several explanations of integers share.
namespace seminum::explain {

/// The quotients, the remainders and both cofactor sequences, with the count of divisions. The lines divide,
/// and then substitute back up to Bezout's identity.
Bezout log_extended_euclid(StepLog& log, const Integer& a, const Integer& b);

/// Those lines alone, in the latest row.
Bezout log_bezout_lines(StepLog& log, const Integer& a, const Integer& b);

/// a modulo m, with a line if that changes it.
Integer log_residue(StepLog& log, const Integer& a, const Integer& modulus);

/// Intersects the congruences one at a time. The moduli are positive.
std::optional<Congruence> log_crt(StepLog& log, std::span<const Integer> residues,
                                  std::span<const Integer> moduli);

/// Refuses moduli of more than limits::explained_bits in all.
void require_explainable_moduli(std::span<const Integer> moduli);

/// The digits of |n|, or an error past limits::explained_digits.
std::vector<Integer> explainable_digits(const Integer& n, const Integer& radix);

/// Appends a term to a formula, after the separator unless it is the first.
void append_term(std::string& list, const char* separator, const std::string& term);

/// `1101_2` in a radix below ten, and otherwise decimal.
std::string in_radix(const Integer& n, const Integer& radix);

/// The line that gives |n| by its digits, least significant first.
void log_expansion(StepLog& log, const Integer& n, std::span<const Integer> digits, const Integer& radix);

/// The line for one place, whose terms before the carry are `sum`.
void log_place(StepLog& log, const char* kind, std::string sum, const CarryStep& step, const Integer& radix);

/// The conclusion `a sign b = result`, in the radix too if that is below ten.
void log_outcome(StepLog& log, const char* operation, const Integer& a, const Integer& b,
                 const Integer& result, const Integer& radix);

/// The terms of the product of two lists of digits, by Karatsuba's method without carries.
std::vector<Integer> log_digit_splits(StepLog& log, const std::vector<Integer>& a,
                                      const std::vector<Integer>& b, const Integer& radix);

/// |a b| by Karatsuba's method on whole numbers, so that the sums of the halves are carried.
Integer log_number_splits(StepLog& log, const Integer& a, const Integer& b, const Integer& radix);

}  // namespace seminum::explain
