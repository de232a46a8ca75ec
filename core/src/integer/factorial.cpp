#include "seminum/integer/factorial.hpp"

#include <numbers>
#include <vector>

#include "base/fail.hpp"
#include "base/odd_primes.hpp"
#include "base/tuning.hpp"
#include "integer/binomial.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/multiply.hpp"

namespace seminum {
namespace {

/// Gathers small factors into words, and multiplies those by a balanced tree.
class WordProduct {
 public:
  void include(std::uint32_t factor) {
    if (pending_ >> limb_bits != 0) {
      words_.emplace_back(pending_);
      pending_ = 1;
    }
    pending_ *= factor;
  }
  [[nodiscard]] Integer value() const { return product(words_) * pending_; }

 private:
  std::vector<Integer> words_;
  std::uint64_t pending_ = 1;
};

/// The exponent of a prime in n! (Legendre).
std::uint32_t exponent_in_factorial(std::uint32_t n, std::uint32_t prime) {
  std::uint32_t exponent = 0;
  for (n /= prime; n > 0; n /= prime) exponent += n;
  return exponent;
}

/// n! / (a! b!) from its prime factors, for a + b <= n < 2^31. The primes are grouped by the bits of their
/// exponents, so that most of the work is squaring.
Integer factorial_quotient(std::uint32_t n, std::uint32_t a, std::uint32_t b) {
  const auto exponent_of = [&](std::uint32_t prime) {
    return exponent_in_factorial(n, prime) - exponent_in_factorial(a, prime) -
           exponent_in_factorial(b, prime);
  };
  WordProduct with_bit[limb_bits];
  std::uint32_t bits_used = 0;
  for_each_odd_prime(n, [&](std::uint32_t odd) {
    const std::uint32_t exponent = exponent_of(odd);
    bits_used |= exponent;
    for (unsigned bit = 0; exponent >> bit != 0; ++bit) {
      if (((exponent >> bit) & 1) != 0) with_bit[bit].include(odd);
    }
  });
  Integer odd_part = 1;
  for (unsigned bit = limb_bits; bit-- > 0;) {
    if (bits_used >> bit != 0) odd_part = square(odd_part) * with_bit[bit].value();
  }
  return odd_part << exponent_of(2);
}

/// The falling factorial n (n - 1) ... (n - count + 1) by binary splitting, for a count of at least 1.
Integer falling_factorial(const Integer& n, std::uint32_t count) {
  if (count == 1) return n;
  return falling_factorial(n, count / 2) * falling_factorial(n - count / 2, count - count / 2);
}

}  // namespace

Integer binomial_of_few(const Integer& n, std::uint32_t k, double numerator_bits) {
  if (n.bit_length() < limb_bits && n.to_uint64() / k <= tuning::binomial_sieve_ratio) {
    const auto word = static_cast<std::uint32_t>(n.to_uint64());
    return factorial_quotient(word, k, word - k);
  }
  if (k == 1 || log2(n) * k <= numerator_bits) return falling_factorial(n, k) / factorial(k);
  // Choosing in two rounds keeps the numerator near the size of the result.
  return binomial_of_few(n, k / 2, numerator_bits) * binomial_of_few(n - k / 2, k - k / 2, numerator_bits) /
         binomial_of_few(k, k / 2, numerator_bits);
}

Integer factorial(const Integer& n) {
  if (n.is_negative()) fail(ErrorCode::invalid_input, "the factorial needs n >= 0, but n is {}", {n});
  if (n < 2) return 1;
  // Stirling's formula.
  require_bits(n.to_double() * (log2(n) - std::numbers::log2e) + log2(n) / 2 + 2);
  return factorial_quotient(static_cast<std::uint32_t>(n.to_uint64()), 0, 0);
}

Integer binomial(const Integer& n, const Integer& k) {
  if (k.is_negative()) return 0;
  if (n.is_negative()) {
    Integer reflected = binomial(k - n - 1, k);
    if (k.is_odd()) reflected.negate();
    return reflected;
  }
  const Integer rest = n - k;
  if (rest < k) return binomial(n, rest);
  if (k.is_zero()) return 1;
  // The entropy bound. Its second term tends to k log2(e), and is computed so once the logarithms are too
  // close.
  const double rest_bits =
      n.bit_length() < 40 ? rest.to_double() * (log2(n) - log2(rest)) : k.to_double() * std::numbers::log2e;
  require_bits(k.to_double() * (log2(n) - log2(k)) + rest_bits);
  return binomial_of_few(n, static_cast<std::uint32_t>(k.to_uint64()), limits::integer_bits);
}

}  // namespace seminum
