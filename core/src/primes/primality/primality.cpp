#include "seminum/primes/primality.hpp"

#include "base/fail.hpp"
#include "primes/primality/probable_prime.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {
namespace primes {

void require_testable(const Integer& n) {
  if (n.bit_length() <= limits::prime_bits) return;
  fail(ErrorCode::limit_exceeded, "a number of {} bits is past the limit of {} bits for a test of primality",
       {n.bit_length(), limits::prime_bits});
}

double power_work(const Integer& n) {
  return static_cast<double>(n.bit_length()) * product_work(n);
}

std::uint32_t least_small_factor(const Integer& n, std::uint32_t bound) {
  const std::span<const std::uint32_t> all = small_primes();
  for (const std::uint32_t* prime = all.data(); *prime <= bound;) {
    // One pass over n serves as many primes as fit in a limb.
    const std::uint32_t* end = prime;
    std::uint64_t product = 1;
    while (*end <= bound && (product * *end) >> limb_bits == 0) product *= *end++;
    for (const std::uint32_t residue = mod_word(n, product); prime != end; ++prime) {
      if (residue % *prime == 0) return *prime;
    }
  }
  return 0;
}

bool passes_baillie_psw(const Integer& n, Effort& effort) {
  if (n.fits_uint64()) return is_prime_word(n.to_uint64());
  if (!n.is_odd()) return false;
  require_testable(n);
  const Montgomery ring(n);
  return passes_strong_test(ring, 2, effort) && passes_lucas_test(ring, effort);
}

bool passes_trial_division(const Integer& n, Observer<std::uint32_t, std::uint32_t> observer) {
  if (n < 2) return false;
  const std::uint64_t word = n.fits_uint64() ? n.to_uint64() : ~std::uint64_t{0};
  const std::uint64_t last = limits::trial_division_work / n.limbs().size();
  for (std::uint32_t divisor = 2; std::uint64_t{divisor} * divisor <= word;) {
    if (divisor > last) {
      fail(ErrorCode::limit_exceeded,
           "trial division found no factor of {} up to {} and would take too long; use the default algorithm",
           {n, last});
    }
    const std::uint32_t remainder = mod_word(n, divisor);
    observer(divisor, remainder);
    if (remainder == 0) return false;
    divisor += divisor == 2 ? 1 : (divisor % 6 == 1 ? 4 : 2);
  }
  return true;
}

}  // namespace primes

bool is_prime(const Integer& n) {
  if (n.is_negative()) return false;
  if (n.fits_uint64()) return is_prime_word(n.to_uint64());
  const std::size_t bits = n.bit_length();
  const auto bound = static_cast<std::uint32_t>(bits <= limits::prime_bits ? bits : 256);
  primes::Effort effort;
  return primes::least_small_factor(n, bound) == 0 && primes::passes_baillie_psw(n, effort);
}

bool is_prime_trial(const Integer& n) {
  return primes::passes_trial_division(n, {});
}

}  // namespace seminum
