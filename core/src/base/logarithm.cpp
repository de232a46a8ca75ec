#include "base/logarithm.hpp"

#include <algorithm>
#include <numbers>

#include "base/finite.hpp"

namespace seminum {

double binary_log(double x) {
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < std::numbers::sqrt2 / 2) {
    mantissa *= 2;
    --exponent;
  }
  return exponent + std::log1p(mantissa - 1) * std::numbers::log2e;
}

double binary_power(double x) {
  if (is_nan(x)) return x;
  const double bounded = std::clamp(x, -2000.0, 2000.0);
  const double whole = std::floor(bounded);
  // Taylor's series of exp, by Horner's rule.
  const double argument = (bounded - whole) * std::numbers::ln2;
  double sum = 1;
  for (int term = 17; term > 0; --term) sum = 1 + sum * argument / term;
  return std::ldexp(sum, static_cast<int>(whole));
}

}  // namespace seminum
