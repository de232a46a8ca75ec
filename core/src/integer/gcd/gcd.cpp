#include "seminum/integer/gcd.hpp"

#include "base/fail.hpp"
#include "base/word.hpp"
#include "integer/divide/divide.hpp"
#include "integer/gcd/half_gcd.hpp"
#include "integer/gcd/remainder_sequence.hpp"

namespace seminum {

Integer gcd(const Integer& a, const Integer& b) {
  if (a.is_zero() || b.is_zero()) return abs(a.is_zero() ? b : a);
  if (a.limbs().size() < b.limbs().size()) return gcd(b, a);
  if (b.limbs().size() <= 2) {
    return gcd_word(a.limbs().size() <= 2 ? a.bits_from(0) : (a % b).bits_from(0), b.bits_from(0));
  }
  Integer first = abs(a);
  Integer second = abs(b);
  half_gcd(first, second, 0, {});
  return first;
}

Integer gcd(std::span<const Integer> values) {
  Integer divisor;
  for (const Integer& value : values) {
    divisor = gcd(divisor, value);
    if (divisor == 1) break;
  }
  return divisor;
}

Integer lcm(const Integer& a, const Integer& b) {
  if (a.is_zero() || b.is_zero()) return 0;
  const Integer reduced = a / gcd(a, b);
  require_bits(log2(reduced) + log2(b));
  return abs(reduced * b);
}

Integer lcm(std::span<const Integer> values) {
  if (values.size() <= 1) return values.empty() ? 1 : abs(values[0]);
  const std::size_t half = values.size() / 2;
  return lcm(lcm(values.first(half)), lcm(values.subspan(half)));
}

Bezout xgcd(const Integer& a, const Integer& b) {
  if (b.is_zero()) return {abs(a), a.is_negative() ? -1 : 1, 0};
  RemainderPair last = remainders_until(abs(b), divide_magnitudes(a, b).remainder, 0);
  if (a.is_negative()) last.cofactor.negate();
  Integer y = (last.remainder - a * last.cofactor) / b;
  return {std::move(last.remainder), std::move(last.cofactor), std::move(y)};
}

}  // namespace seminum
