#include "base/heartbeat.hpp"
#include "primes/binomial/binomial_mod.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"

// Without its factors p, n! is the product of F(n), F(n / p), F(n / p^2), ..., where F(x) multiplies the
// numbers up to x that p does not divide. Modulo p^e, F has the period 2 p^e.
//
// F(u p) is the product of the blocks B(t) = (t p + 1) ... (t p + p - 1) for t < u. The p-adic logarithm of B
// is a power series in t p, so its j-th difference is a multiple of p^j. With quotients D(j) in place of
// differences, Newton's forward formula thus gives F(u p) = D(0)^C(u, 1) ... D(e - 1)^C(u, e) modulo p^e.
namespace seminum::primes {
namespace {

/// D(0), ..., D(e - 1). Numerators and denominators are kept apart, which spares e^2 / 2 inverses.
std::vector<Integer> block_quotients(const Integer& prime, std::size_t exponent, const Integer& modulus) {
  std::vector<Integer> above(exponent);
  std::vector<Integer> below(exponent);
  for (std::size_t t = 0; t < exponent; ++t) {
    above[t] = rising_product(prime * t + 1, prime.to_uint64() - 1, modulus);
    below[t] = 1;
  }
  for (std::size_t order = 0; order < exponent; ++order) {
    for (std::size_t t = exponent - 1; t > order; --t) {
      above[t] = above[t] * below[t - 1] % modulus;
      below[t] = below[t] * above[t - 1] % modulus;
    }
    above[order] = above[order] * mod_inverse(below[order], modulus) % modulus;
  }
  return above;
}

}  // namespace

double granville_work(const BinomialDigits& digits, const Integer& prime, std::size_t exponent) {
  const auto terms = static_cast<double>(exponent);
  const double words = terms * log2(prime) / limb_bits + 1;
  const double factor_work = rising_factor_work(pow(prime, exponent));
  const double product_work = 100 + 3 * words * words;
  double work = terms * (prime.to_double() * factor_work + (terms + words * limb_bits) * product_work);
  for (const std::vector<Integer>& row : digits.rows) {
    for (const Integer& digit : row) work += digit.to_double() * factor_work + terms * product_work;
  }
  return work;
}

Integer binomial_by_granville(const BinomialDigits& digits, const Integer& prime, std::size_t exponent) {
  const Integer modulus = pow(prime, exponent);
  const Integer period = modulus << 1;
  // For j >= 1 the order of D(j) is a power of p, so u (u - 1) ... (u - j) is needed only modulo p^2e, and is
  // divided by (j + 1)! once, at the end.
  const Integer wide = modulus * modulus;
  std::vector<Integer> powers(exponent);
  Integer sides[2] = {1, 1};
  for (std::size_t row = 0; row < 3; ++row) {
    Integer& side = sides[row == 0 ? 0 : 1];
    Integer blocks;
    for (std::size_t place = digits.rows[row].size(); place-- > 0;) {
      const Integer& digit = digits.rows[row][place];
      heartbeat(100 * exponent);
      Integer falling = row == 0 ? 1 : -1;
      for (std::size_t order = 0; order < exponent; ++order) {
        falling = falling * (blocks - order) % wide;
        powers[order] += falling;
      }
      blocks *= prime;
      side = side * rising_product(blocks + 1, digit.to_uint64(), modulus) % modulus;
      blocks = (blocks + digit) % period;
    }
  }
  Integer result = sides[0] * mod_inverse(sides[1], modulus) % modulus;
  const std::vector<Integer> quotients = block_quotients(prime, exponent, modulus);
  Integer factorial = 1;
  for (std::size_t order = 0; order < exponent; ++order) {
    factorial *= order + 1;
    const Integer shared = gcd(factorial, modulus);
    Integer& power = powers[order];
    if (order > 0) power = mod(power / shared * mod_inverse(factorial / shared, modulus), modulus);
    result = result * mod_pow(quotients[order], power, modulus) % modulus;
  }
  return result;
}

}  // namespace seminum::primes
