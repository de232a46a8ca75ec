#include "seminum/primes/powers.hpp"

#include <cmath>

#include "base/fail.hpp"
#include "base/logarithm.hpp"
#include "primes/factor/methods.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/base/word_modulus.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum {
namespace {

/// A root of up to this many bits is the nearest integer to what logarithms give.
constexpr std::size_t logarithmic_root_bits = 40;

/// The r with n = r^k for a prime k in (least, most], or zero. Nearly every wrong guess fails modulo a prime.
Integer short_prime_root(const Integer& n, std::size_t least, std::size_t most) {
  const WordModulus modulus(4294967291);
  const std::uint32_t residue = mod_word(n, modulus.value());
  const double logarithm = log2(n);
  primes::PrimeStream exponents(static_cast<std::uint32_t>(most));
  while (const std::uint32_t k = exponents.next()) {
    if (k <= least) continue;
    const auto guess = static_cast<std::uint64_t>(std::floor(binary_power(logarithm / k) + 0.5));
    if (modulus.pow(modulus.reduce(guess), k) == residue && pow(guess, k) == n) return guess;
  }
  return 0;
}

/// The same for a prime k that divides `multiple`.
Integer root_of_degree_dividing(const Integer& n, std::size_t multiple) {
  for (std::size_t k = 2; multiple > 1; ++k) {
    if (k * k > multiple) k = multiple;
    if (multiple % k != 0) continue;
    while (multiple % k == 0) multiple /= k;
    Integer root = iroot(n, k);
    if (pow(root, k) == n) return root;
  }
  return 0;
}

/// The r with n = r^k for some prime k, or zero.
Integer any_prime_root(const Integer& n) {
  std::uint32_t small_factor = 0;
  for (const std::uint32_t prime : primes::small_primes().first(25)) {
    const std::uint32_t residue = mod_word(n, prime * prime);
    // Most numbers have a small prime that divides them just once.
    if (residue != 0 && residue % prime == 0) return 0;
    if (residue == 0 && small_factor == 0) small_factor = prime;
  }
  const std::size_t long_roots = n.bit_length() / logarithmic_root_bits;
  // With no prime below 100, a root has more than 6 bits.
  Integer root = short_prime_root(n, long_roots, n.bit_length() / (small_factor == 0 ? 6 : 1));
  if (!root.is_zero()) return root;
  // A number with many small factors, such as a factorial, passes the power residue test for most k. But k
  // divides the exponent of each of them.
  if (small_factor != 0) return root_of_degree_dividing(n, valuation(n, small_factor));
  return primes::prime_degree_root(n, long_roots);
}

}  // namespace

bool is_square(const Integer& n) {
  if (n <= 0) return n.is_zero();
  const std::size_t twos = n.trailing_zeros();
  if (twos % 2 != 0 || n.bits_from(twos) % 8 != 1) return false;
  // Each of these primes turns away nearly half of the rest, which spares the root.
  const std::uint32_t residue = mod_word(n, 3U * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29);
  for (const std::uint32_t prime : {3, 5, 7, 11, 13, 17, 19, 23, 29}) {
    std::uint32_t root = 0;
    while (root < prime && root * root % prime != residue % prime) ++root;
    if (root == prime) return false;
  }
  const Integer root = isqrt(n);
  return root * root == n;
}

PerfectPower perfect_power(const Integer& n) {
  if (n < 2) fail(ErrorCode::invalid_input, "n must be at least 2, but is {}", {n});
  if (n.bit_length() > limits::perfect_power_bits) {
    fail(ErrorCode::limit_exceeded, "n has {} bits, which is past the limit of {}",
         {n.bit_length(), limits::perfect_power_bits});
  }
  for (Integer base = n;;) {
    Integer root = any_prime_root(base);
    if (root.is_zero()) return {base, static_cast<std::size_t>(std::floor(log2(n) / log2(base) + 0.5))};
    base = std::move(root);
  }
}

std::size_t ilog(const Integer& n, const Integer& base) {
  if (n < 1) fail(ErrorCode::invalid_input, "n must be at least 1, but is {}", {n});
  if (base < 2) fail(ErrorCode::invalid_input, "base must be at least 2, but is {}", {base});
  if (n < base) return 0;
  if (base.trailing_zeros() + 1 == base.bit_length()) return (n.bit_length() - 1) / base.trailing_zeros();
  // The estimate is below 2^30 and good to about 2^-20, so a power is needed only beside a whole number.
  constexpr double margin = 1e-4;
  const double estimate = log2(n) / log2(base);
  const auto exponent = static_cast<std::size_t>(estimate + margin);
  if (estimate - margin >= static_cast<double>(exponent)) return exponent;
  return pow(base, exponent - 1) * base <= n ? exponent : exponent - 1;
}

}  // namespace seminum
