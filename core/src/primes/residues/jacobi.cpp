#include "primes/residues/jacobi.hpp"

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {

int primes::jacobi_by_reciprocity(const Integer& a, const Integer& n,
                                  Observer<int, Integer, Integer> observer) {
  if (n < 1 || !n.is_odd()) fail(ErrorCode::invalid_input, "n must be odd and positive, but is {}", {n});
  if (a.bit_length() > limits::jacobi_bits && n.bit_length() > limits::jacobi_bits)
    fail(ErrorCode::limit_exceeded, "a and n are both past the limit of {} bits", {limits::jacobi_bits});
  int sign = a.is_negative() && n.bit(1) ? -1 : 1;
  Integer top = abs(a) % n;
  Integer bottom = n;
  while (true) {
    observer(sign, top, bottom);
    if (top.is_zero()) return bottom == 1 ? sign : 0;
    const std::size_t twos = top.trailing_zeros();
    top >>= twos;
    // (2 / b) = -1 when b is 3 or 5 modulo 8, and a swap changes the sign when both are 3 modulo 4.
    if (twos % 2 != 0 && bottom.bit(1) != bottom.bit(2)) sign = -sign;
    if (top.bit(1) && bottom.bit(1)) sign = -sign;
    bottom %= top;
    std::swap(top, bottom);
  }
}

int jacobi(const Integer& a, const Integer& n) {
  return primes::jacobi_by_reciprocity(a, n, {});
}

}  // namespace seminum
