#include "seminum/integer/valuation.hpp"

#include "base/fail.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {
namespace {

bool divide_if_exact(Integer& n, const Integer& divisor) {
  Division division = div_mod(n, divisor);
  if (!division.remainder.is_zero()) return false;
  n = std::move(division.quotient);
  return true;
}

/// Divides by p, p^2, p^4, ... for as long as that is exact, then by the same powers on the way back.
std::size_t remove_by_squares(Integer& n, const Integer& p) {
  if (!divide_if_exact(n, p)) return 0;
  const bool square_may_divide = 2 * p.bit_length() - 1 <= n.bit_length();
  const std::size_t squares = square_may_divide ? remove_by_squares(n, p * p) : 0;
  return 2 * squares + (divide_if_exact(n, p) ? 2 : 1);
}

}  // namespace

std::size_t remove_factor(Integer& n, const Integer& p) {
  if (p < 2) fail(ErrorCode::invalid_input, "p must be at least 2, but is {}", {p});
  if (n.is_zero()) fail(ErrorCode::invalid_input, "n must not be 0, which every power of {} divides", {p});
  const std::size_t twos = p.trailing_zeros();
  if (twos + 1 != p.bit_length()) return remove_by_squares(n, Integer(p));
  const std::size_t exponent = n.trailing_zeros() / twos;
  n >>= exponent * twos;
  return exponent;
}

std::size_t valuation(const Integer& n, const Integer& p) {
  Integer rest = n;
  return remove_factor(rest, p);
}

}  // namespace seminum
