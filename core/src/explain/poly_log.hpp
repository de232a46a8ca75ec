#pragma once

#include "explain/step_log.hpp"

namespace seminum::explain {

/// Refuses a polynomial or list too long or too large for the textbook algorithms.
void require_explainable(std::span<const Rational> terms);

/// A polynomial as the text of a cell.
std::string poly_text(std::span<const Rational> f);

/// A table of each power of x and its coefficient.
void log_coefficients(StepLog& log, const char* title, std::span<const Rational> f);

}  // namespace seminum::explain
