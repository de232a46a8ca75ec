#pragma once

#include <vector>

#include "seminum/rational/rational.hpp"

namespace seminum {

struct ComplexNumber {
  double re = 0;
  double im = 0;
};

/// (coefficients[0] + coefficients[1] n + ...) root^n, with as many coefficients as the root's multiplicity.
/// For the root 0, coefficients[j] is instead what x(j) has beyond the other terms.
struct ClosedFormTerm {
  ComplexNumber root;
  std::vector<ComplexNumber> coefficients;
};

/// x(n) of linear_recurrence as a sum with one term for each distinct characteristic root, ordered by real
/// and then imaginary part.
std::vector<ClosedFormTerm> recurrence_closed_form(const std::vector<Rational>& coefficients,
                                                   const std::vector<Rational>& initial);

}  // namespace seminum
