#pragma once

#include <string_view>
#include <vector>

#include "seminum/rational/rational.hpp"

namespace seminum {

/// The arguments of linear_recurrence and recurrence_closed_form.
struct ParsedRecurrence {
  std::vector<Rational> coefficients;
  std::vector<Rational> initial;
};

/// From a rule such as `a(n) = a(n-1) + a(n-2)` or `T_n = 2T_(n-1) + 1`, and the terms from index 0 that it
/// needs. A constant raises the order by one and a multiple of n by two, with as many more initial terms.
ParsedRecurrence parse_recurrence(std::string_view rule, const std::vector<Rational>& initial);

}  // namespace seminum
