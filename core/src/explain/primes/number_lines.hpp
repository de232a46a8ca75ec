#pragma once

#include "explain/step_log.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum::explain {

/// Adds an item to a formula that lists them, after the separator unless it is the first.
void add_listed(std::string& list, const char* separator, const char* pattern,
                std::initializer_list<CellSource> values);

/// `2^3`, or `2` for the exponent 1.
std::string power_formula(const CellSource& base, std::size_t exponent);

/// `2^3 * 3^2 * 5`, or `1`.
std::string factors_formula(const Factorization& factors);

/// A finite number to about four digits, and never to more than twelve places, for behind `~=`.
std::string rounded_formula(double value);

/// The line base^exponent = power (mod modulus), where the power is to be worked out.
void log_modular_power(StepLog& log, const char* kind, const Integer& base, const Integer& exponent,
                       const Integer& power, const Integer& modulus, const char* note);

/// A line such as `7 "is prime"`.
void log_said_of(StepLog& log, const char* kind, const Integer& n, const char* words, const char* note);

}  // namespace seminum::explain
