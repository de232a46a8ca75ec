#include "seminum/integer/factorial.hpp"

#include <numbers>
#include <utility>
#include <vector>

#include "base/fail.hpp"
#include "base/odd_primes.hpp"
#include "base/tuning.hpp"
#include "integer/access.hpp"
#include "integer/binomial.hpp"
#include "integer/limbs.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/multiply.hpp"

namespace seminum {
namespace {

/// Gathers small factors into limbs, those into short leaves, and multiplies the leaves by a balanced tree.
class WordProduct {
 public:
  void include(Limb factor) {
    if ((std::uint64_t{pending_} * factor) >> limb_bits != 0) flush();
    pending_ *= factor;
  }

  /// To be called once.
  [[nodiscard]] Integer take() {
    flush();
    if (leaves_.empty()) return std::move(leaf_);
    leaves_.push_back(std::move(leaf_));
    return product(leaves_);
  }

 private:
  void flush() {
    if (leaf_.limbs().size() == tuning::product_leaf) leaves_.push_back(std::exchange(leaf_, 1));
    const std::size_t size = leaf_.limbs().size();
    // A leaf that outgrows the room within an Integer is allocated just once.
    Limb* const target = IntegerAccess::reserve(leaf_, size < 4 ? size + 1 : tuning::product_leaf);
    target[size] = limbs::multiply_by_limb(target, leaf_.limbs(), pending_);
    IntegerAccess::finish(leaf_, size + 1);
    pending_ = 1;
  }

  std::vector<Integer> leaves_;
  Integer leaf_ = 1;
  Limb pending_ = 1;
};

/// The exponent of a prime in n! / (a! b!), by Legendre's formula.
std::uint32_t exponent_in_quotient(std::uint32_t n, std::uint32_t a, std::uint32_t b, std::uint32_t prime) {
  std::uint32_t exponent = 0;
  while (n >= prime) {
    n /= prime;
    a /= prime;
    b /= prime;
    exponent += n - a - b;
  }
  return exponent;
}

/// n! / (a! b!) from its prime factors, for a + b <= n < 2^31. The primes are grouped by the bits of their
/// exponents, so that most of the work is squaring.
Integer factorial_quotient(std::uint32_t n, std::uint32_t a, std::uint32_t b) {
  WordProduct with_bit[limb_bits];
  std::uint32_t bits_used = 0;
  for_each_odd_prime(n, [&](std::uint32_t odd) {
    const std::uint32_t exponent = exponent_in_quotient(n, a, b, odd);
    bits_used |= exponent;
    for (unsigned bit = 0; exponent >> bit != 0; ++bit) {
      if (((exponent >> bit) & 1) != 0) with_bit[bit].include(odd);
    }
  });
  Integer odd_part = 1;
  for (unsigned bit = limb_bits; bit-- > 0;) {
    if (bits_used >> bit != 0) odd_part = square(odd_part) * with_bit[bit].take();
  }
  return odd_part << exponent_in_quotient(n, a, b, 2);
}

/// The falling factorial n (n - 1) ... (n - count + 1) by binary splitting, for a count of at least 1.
Integer falling_factorial(const Integer& n, std::uint32_t count) {
  if (count == 1) return n;
  if (n.limbs().size() == 1) {
    WordProduct terms;
    for (std::uint32_t index = 0; index < count; ++index) terms.include(n.limbs()[0] - index);
    return terms.take();
  }
  return falling_factorial(n, count / 2) * falling_factorial(n - count / 2, count - count / 2);
}

}  // namespace

Integer binomial_of_few(const Integer& n, std::uint32_t k, double numerator_bits) {
  if (k >= tuning::binomial_by_primes && n.bit_length() < limb_bits &&
      n.to_uint64() / k <= tuning::binomial_sieve_ratio) {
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
  if (n < std::int64_t{tuning::factorial_by_primes}) return falling_factorial(n, n.limbs()[0]);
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
