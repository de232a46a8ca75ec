#include "sequence/fibonacci.hpp"
#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/ring/rings.hpp"
#include "sequence/recurrence.hpp"

namespace seminum {

namespace {

/// F(n) by F(2k) = F(k) (2 F(k + 1) - F(k)) and F(2k + 1) = F(k)^2 + F(k + 1)^2.
std::uint64_t fibonacci_word(const Integer& n, const WideModulus& ring) {
  std::uint64_t current = 0;
  std::uint64_t next = ring.reduce(1);
  for (std::size_t bit = n.bit_length(); bit-- > 0;) {
    heartbeat(20);
    const std::uint64_t even = ring.mul(current, ring.sub(ring.add(next, next), current));
    const std::uint64_t odd = ring.add(ring.mul(current, current), ring.mul(next, next));
    const bool is_set = n.bit(bit);
    current = is_set ? odd : even;
    next = is_set ? ring.add(even, odd) : odd;
  }
  return current;
}

}  // namespace

Integer fibonacci_observed(const Integer& n, const std::optional<Integer>& modulus,
                           Observer<FibonacciStep> observer) {
  constexpr double bits_per_term = 0.6942419136306174;
  if (modulus) {
    require_modulus(*modulus);
    require_jump_affordable(2, n, modulus->bit_length());
  } else {
    require_bits(bits_per_term * abs(n).to_double());
  }
  const auto reduce = [&](Integer& value) {
    if (modulus) value = mod(value, *modulus);
  };

  // F(93) is the last below 2^64.
  if (!observer && !n.is_negative() && (modulus ? WideResidues::holds(*modulus) : n <= 93))
    return fibonacci_word(n, WideModulus(modulus ? modulus->to_uint64() : 0));

  // Fast doubling: F(2k - 1) = F(k)^2 + F(k - 1)^2 and F(2k + 1) = 4 F(k)^2 - F(k - 1)^2 + 2 (-1)^k.
  Integer previous = 1;
  Integer current;
  for (std::size_t bit = n.bit_length(); bit-- > 0;) {
    const Integer twice_sign = n.bit(bit + 1) ? -2 : 2;
    if (bit == 0 && !observer) {
      // Only one of the last pair is wanted, and one product gives it.
      current = n.is_odd() ? ((current << 1) + previous) * ((current << 1) - previous) + twice_sign
                           : current * (current + (previous << 1));
      break;
    }
    const Integer previous_squared = square(previous);
    current = square(current);
    previous = current + previous_squared;
    current <<= 2;
    current -= previous_squared;
    current += twice_sign;
    if (n.bit(bit)) {
      previous = current - previous;
    } else {
      current -= previous;
    }
    reduce(previous);
    reduce(current);
    observer({bit, previous, current});
  }
  if (n.is_negative() && !n.is_odd()) current.negate();
  reduce(current);
  return current;
}

Integer fibonacci(const Integer& n, const std::optional<Integer>& modulus) {
  return fibonacci_observed(n, modulus, {});
}

}  // namespace seminum
