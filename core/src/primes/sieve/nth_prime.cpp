#include <cmath>
#include <numbers>

#include "base/fail.hpp"
#include "base/logarithm.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/primes/sieve.hpp"

namespace seminum {
namespace {

/// li(x) by its series, for 3 <= x < 2^64.
double logarithmic_integral(double x) {
  const double logarithm = natural_log(x);
  double sum = std::numbers::egamma + natural_log(logarithm);
  double term = 1;
  for (int k = 1; k < 150; ++k) {
    term *= logarithm / k;
    sum += term / k;
  }
  return sum;
}

/// The x with li(x) = n, by Newton's iteration.
double inverse_logarithmic_integral(double n) {
  double x = n * natural_log(n);
  for (int step = 0; step < 5; ++step) x += (n - logarithmic_integral(x)) * natural_log(x);
  return x;
}

}  // namespace

Integer nth_prime(const Integer& n) {
  if (n < 1) fail(ErrorCode::invalid_input, "n must be at least 1, but is {}", {n});
  if (n > limits::prime_index)
    fail(ErrorCode::limit_exceeded, "{} is past the limit of {}", {n, limits::prime_index});
  const std::uint64_t index = n.to_uint64();
  if (index <= primes::small_primes().size()) return primes::small_primes()[index - 1];
  // The estimate falls short by a few times its square root. Only the time depends on that.
  const double estimate = inverse_logarithmic_integral(n.to_double());
  const auto window = 4 * static_cast<std::uint64_t>(std::sqrt(estimate));
  auto first = static_cast<std::uint64_t>(estimate) | 1;
  std::uint64_t count = prime_count(first - 1);
  while (count >= index) count = prime_count((first -= window) - 1);
  for (;; first += window) {
    const auto depth = static_cast<std::uint32_t>(std::sqrt(static_cast<double>(first + window))) + 1;
    for (primes::SegmentedSieve sieve(first, window / 2, depth); sieve.advance();) {
      if (++count == index) return first + sieve.offset();
    }
  }
}

}  // namespace seminum
