#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/sequence/closed_form.hpp"

namespace seminum::explain {

/// The characteristic equation, its roots, the constants that the first terms settle, and the formula.
Explained<std::vector<ExactClosedFormTerm>> recurrence_closed_form(const std::vector<Rational>& coefficients,
                                                                   const std::vector<Rational>& initial);

}  // namespace seminum::explain
