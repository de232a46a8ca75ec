#include "integer/power/root.hpp"

#include <bit>
#include <cmath>

#include "base/fail.hpp"
#include "base/logarithm.hpp"
#include "base/tuning.hpp"
#include "integer/divide/divide.hpp"
#include "integer/power/binary_power.hpp"
#include "integer/power/square_root_classical.hpp"
#include "seminum/base/limits.hpp"

namespace seminum {
namespace {

/// A root of up to this many bits is found to within one from logarithms.
constexpr std::size_t estimated_root_bits = 40;

/// Unlike pow, this may pass limits::integer_bits, as the power of a guess that is too high can.
Integer power_of_guess(const Integer& guess, std::size_t exponent) {
  return binary_power(guess, exponent, [](const Integer& a, const Integer& b) { return a * b; });
}

bool power_exceeds(const Integer& guess, std::size_t k, const Integer& n) {
  // Both logarithms are below 2^31 and good to about 2^-20.
  const double gap = log2(guess) * static_cast<double>(k) - log2(n);
  return std::abs(gap) > 0.01 ? gap > 0 : power_of_guess(guess, k) > n;
}

std::size_t root_bits(const Integer& n, std::size_t k) {
  return (n.bit_length() + k - 1) / k;
}

/// From any positive guess this gives at least the root rounded down, since a mean is at least the
/// geometric one.
Integer newton_root_step(const Integer& n, std::size_t k, const Integer& guess, Observer<RootStep> observer) {
  const Integer quotient = n / power_of_guess(guess, k - 1);
  Integer next = (guess * (k - 1) + quotient) / k;
  observer({guess, quotient, next});
  return next;
}

std::uint64_t estimate_short_root(const Integer& n, std::size_t k) {
  const double logarithm = log2(n) / static_cast<double>(k);
  std::uint64_t root = 0;
  for (std::size_t bit = root_bits(n, k); bit-- > 0;) {
    const std::uint64_t higher = root | (std::uint64_t{1} << bit);
    if (root == 0 || binary_log(static_cast<double>(higher)) <= logarithm) root = higher;
  }
  return root;
}

/// The root to within two. A step takes a relative error e to k e^2 / 2, so it needs the root of only the
/// upper half of n, with a few bits more.
Integer approximate_root(const Integer& n, std::size_t k) {
  const std::size_t bits = root_bits(n, k);
  if (bits <= estimated_root_bits) return estimate_short_root(n, k);
  const std::size_t dropped = (bits - static_cast<std::size_t>(std::bit_width(k)) - 6) / 2;
  // Only the correction is found by dividing. Rounded toward zero, it leaves at least the root rounded down.
  const Integer upper = approximate_root(n >> (dropped * k), k);
  const Integer power = power_of_guess(upper, k - 1);
  return (upper << dropped) + ((n >> (dropped * (k - 1))) - ((power * upper) << dropped)) / (power * k);
}

/// Zimmermann's square root: that of the upper half and its remainder give the lower half of the root by one
/// division. The result is then right or one too large. n - root^2 is stored if it is asked for.
Integer square_root_by_halves(const Integer& n, Integer* remainder) {
  if (n.limbs().size() < tuning::square_root_by_halves) {
    Integer root = square_root_classical(n);
    if (remainder != nullptr) *remainder = n - root * root;
    return root;
  }
  const std::size_t bits = (n.bit_length() - 1) / 4;
  Integer rest;
  const Integer upper = square_root_by_halves(n >> (2 * bits), &rest);
  const Division step = divide_magnitudes((rest << bits) + low_bits(n >> bits, bits), upper << 1);
  const Integer& lower = step.quotient;
  Integer root = (upper << bits) + lower;
  // n - root^2 = rest - lower^2.
  rest = (step.remainder << bits) + low_bits(n, bits);
  if (remainder == nullptr) return power_exceeds(lower, 2, rest) ? root - 1 : root;
  *remainder = rest - lower * lower;
  if (remainder->is_negative()) {
    root -= 1;
    *remainder += (root << 1) + 1;
  }
  return root;
}

Integer root_by_precision_doubling(const Integer& n, std::size_t k) {
  if (k == 2) return square_root_by_halves(n, nullptr);
  Integer root = approximate_root(n, k);
  if (root_bits(n, k) <= estimated_root_bits) {
    while (!power_exceeds(root + 1, k, n)) root += 1;
  }
  while (power_exceeds(root, k, n)) root -= 1;
  return root;
}

Integer root_by_descent(const Integer& n, std::size_t k, Observer<RootStep> observer) {
  // Convergence is quadratic only within 1/k of the root, so the first guess has that many bits right.
  const std::size_t bits = root_bits(n, k);
  const std::size_t dropped = bits - std::min(bits, static_cast<std::size_t>(std::bit_width(k)) - 1);
  Integer guess = (root_by_precision_doubling(n >> (dropped * k), k) + 1) << dropped;
  for (;;) {
    Integer next = newton_root_step(n, k, guess, observer);
    if (next >= guess) return guess;
    guess = std::move(next);
  }
}

}  // namespace

Integer iroot_newton(const Integer& n, const Integer& k, Observer<RootStep> observer) {
  if (k < 1) fail(ErrorCode::invalid_input, "k must be at least 1, but is {}", {k});
  if (n.is_negative() && !k.is_odd())
    fail(ErrorCode::invalid_input, "n must not be negative for an even root, but is {}", {n});
  if (k == 1) return n;
  if (k >= Integer(n.bit_length())) return n.sign();
  const auto degree = static_cast<std::size_t>(k.to_uint64());
  Integer root =
      observer ? root_by_descent(abs(n), degree, observer) : root_by_precision_doubling(abs(n), degree);
  if (n.is_negative()) root.negate();
  return root;
}

Integer iroot(const Integer& n, const Integer& k) {
  return iroot_newton(n, k, {});
}

Integer isqrt(const Integer& n) {
  return iroot(n, 2);
}

}  // namespace seminum
