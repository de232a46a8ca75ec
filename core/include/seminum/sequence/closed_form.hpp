#pragma once

#include <optional>
#include <string>
#include <vector>

#include "seminum/rational/rational.hpp"

namespace seminum {

struct ComplexNumber {
  double re = 0;
  double im = 0;
};

/// The same numbers in the radicals of poly::exact_roots, and the whole term as a formula in n, where
/// `delta_(n, j)` is 1 at n = j and otherwise 0.
struct ExactTerm {
  std::string root;
  std::vector<std::string> coefficients;
  std::string text;
};

/// (coefficients[0] + coefficients[1] n + ...) root^n, with as many coefficients as the root's multiplicity.
/// For the root 0, coefficients[j] is instead what x(j) has beyond the other terms.
struct ClosedFormTerm {
  ComplexNumber root;
  std::vector<ComplexNumber> coefficients;
};

struct ExactClosedFormTerm : ClosedFormTerm {
  /// Absent for a root without radicals, and for a very large recurrence.
  std::optional<ExactTerm> exact;
};

/// x(n) of linear_recurrence as a sum with one term for each distinct characteristic root, ordered by real
/// and then imaginary part.
std::vector<ClosedFormTerm> recurrence_closed_form(const std::vector<Rational>& coefficients,
                                                   const std::vector<Rational>& initial);

/// The same terms, each also exact where it can be.
std::vector<ExactClosedFormTerm> exact_closed_form(const std::vector<Rational>& coefficients,
                                                   const std::vector<Rational>& initial);

}  // namespace seminum
