#include "base/word_montgomery.hpp"

#include <bit>
#include "base/heartbeat.hpp"
#include "seminum/base/word_primality.hpp"

namespace seminum {

[[gnu::noinline]] int jacobi_word(std::uint32_t a, std::uint32_t n) {
  // Bit 1 counts the changes of sign.
  std::uint32_t changes = 0;
  for (a %= n; a != 0;) {
    const auto twos = static_cast<std::uint32_t>(std::countr_zero(a));
    const std::uint32_t odd = a >> twos;
    changes ^= ((twos << 1) & (n ^ (n >> 1))) ^ (odd & n);
    a = n % odd;
    n = odd;
  }
  return n == 1 ? 1 - static_cast<int>(changes & 2) : 0;
}

[[gnu::noinline]] std::uint64_t WordMontgomery::multiply_by_power(std::uint64_t factor, std::uint64_t base,
                                                                  std::uint64_t exponent) const {
  for (const std::uint64_t unit = one(); exponent != 0; exponent >>= 1) {
    factor = multiply(factor, (exponent & 1) != 0 ? base : unit);
    base = square(base);
  }
  return factor;
}

std::uint64_t mod_pow_odd_word(std::uint64_t base, std::uint64_t exponent, std::uint64_t n) {
  heartbeat(200);
  const WordMontgomery ring(n);
  // The base enters the ring by 64 doublings. The factor 1 stays outside, and so does the product.
#pragma GCC unroll 1
  for (int bit = 0; bit < 64; ++bit) base = ring.add(base, base);
  return ring.multiply_by_power(1, base, exponent);
}

[[gnu::noinline]] bool passes_strong_tests(std::uint64_t n, std::span<const std::uint32_t> bases) {
  heartbeat(200);
  const WordMontgomery ring(n);
  const std::uint64_t one = ring.one();
  const int twos = std::countr_zero(n - 1);
  for (const std::uint32_t base : bases) {
    std::uint64_t entered = 0;
    for (int bit = 32 - std::countl_zero(base); bit-- > 0;)
      entered = ring.add(ring.add(entered, entered), ((base >> bit) & 1) != 0 ? one : 0);
    if (entered == 0) continue;
    std::uint64_t power = ring.multiply_by_power(one, entered, (n - 1) >> twos);
    if (power == one) continue;
    for (int left = twos; power != n - one; power = ring.multiply(power, power)) {
      if (--left == 0) return false;
    }
  }
  return true;
}

namespace {

/// The extra strong Lucas test, with the least P from 3 for which (P^2 - 4 / n) = -1. n is past 2^32 and has
/// passed the strong test to base 2, so if it is a square, 1093 divides it and ends the search.
bool passes_word_lucas_test(std::uint64_t n) {
  const WordMontgomery ring(n);
  const std::uint64_t two = ring.add(ring.one(), ring.one());
  std::uint64_t p = two;
  for (std::uint32_t parameter = 3;; ++parameter) {
    p = ring.add(p, ring.one());
    const std::uint32_t discriminant = parameter * parameter - 4;
    const int symbol = jacobi_word(discriminant, static_cast<std::uint32_t>(n % (4 * discriminant)));
    if (symbol == 0) return false;
    if (symbol < 0) break;
  }
  // V(j) and V(j + 1), of which `even` is the one that the last bit doubled.
  std::uint64_t even = two;
  std::uint64_t odd = p;
  const int twos = std::countr_zero(n + 1);
  bool last = false;
  for (int bit = 64 - std::countl_zero(n + 1); bit-- > twos;) {
    const bool is_set = (((n + 1) >> bit) & 1) != 0;
    const std::uint64_t doubled = is_set != last ? odd : even;
    odd = ring.subtract(ring.multiply(even, odd), p);
    even = ring.subtract(ring.square(doubled), two);
    last = is_set;
  }
  // Now `odd` is V(d). Where that is 2 or -2, U(d) = 0 means that V(d + 1) = P or -P.
  if (odd == two) return even == p;
  if (odd == n - two) return even == n - p;
  for (int doublings = 1; doublings < twos; ++doublings) {
    if (odd == 0) return true;
    odd = ring.subtract(ring.square(odd), two);
  }
  return false;
}

}  // namespace

bool is_prime_word(std::uint64_t n) {
  constexpr std::uint64_t primes_below_64 = 0x28208a20a08a28ac;
  if (n < 64) return ((primes_below_64 >> n) & 1) != 0;
  if (n % 2 == 0) return false;
  // The product of the odd primes to 23.
  const auto residue = static_cast<std::uint32_t>(n % 111546435);
  for (const std::uint32_t prime : {3, 5, 7, 11, 13, 17, 19, 23}) {
    if (residue % prime == 0) return false;
  }
  // No composite below 4,759,123,141 passes Jaeschke's three bases, and none below 2^64 passes Baillie-PSW.
  static constexpr std::uint32_t bases[] = {2, 7, 61};
  if (n < 4759123141) return passes_strong_tests(n, bases);
  return passes_strong_tests(n, {bases, 1}) && passes_word_lucas_test(n);
}

}  // namespace seminum
