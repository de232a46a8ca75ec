#include "primes/residues/order.hpp"

#include "base/fail.hpp"
#include "integer/divide/divide.hpp"
#include "primes/factor/factor_state.hpp"
#include "primes/factor/methods.hpp"
#include "primes/primality/probable_prime.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum {
namespace primes {
namespace {

/// Takes powers and reports them, within limits::prime_search_work for them all.
class PowerTaker {
 public:
  explicit PowerTaker(Observer<PowerTried> observer) : observer_(observer) {}

  Integer operator()(const Integer& base, const Integer& exponent, const Integer& modulus) {
    work_ += static_cast<double>(exponent.bit_length()) * product_work(modulus);
    if (work_ > limits::prime_search_work)
      fail(ErrorCode::limit_exceeded, "the powers modulo {} would take too long", {modulus});
    Integer value = mod_pow(base, exponent, modulus);
    observer_({base, exponent, modulus, value});
    return value;
  }

  [[nodiscard]] bool is_observed() const { return static_cast<bool>(observer_); }

 private:
  Observer<PowerTried> observer_;
  double work_ = 0;
};

/// The order of a unit in a group of this size, one prime of the size at a time.
Integer order_in_group(const Integer& a, const Integer& modulus, const Integer& size, PowerTaker& power) {
  Integer result = 1;
  for (const auto& [prime, exponent] : factor(size)) {
    Integer value = power(a, size / pow(prime, exponent), modulus);
    for (std::size_t step = 0; step < exponent && value != 1; ++step) {
      result *= prime;
      // The last power is 1, and is taken only to be shown.
      if (step + 1 < exponent || power.is_observed()) value = power(value, prime, modulus);
    }
  }
  return result;
}

Integer order_modulo_power(const Integer& a, const PrimePower& part, PowerTaker& power) {
  const auto& [prime, exponent] = part;
  const bool is_two = prime == 2;
  if (is_two && exponent == 1) return 1;
  Integer result = order_in_group(a, is_two ? 4 : prime, is_two ? 2 : prime - 1, power);
  if (exponent == 1) return result;
  // Lifting the exponent: once a power is 1 modulo p (or 4), each further p-th power is 1 modulo exactly one
  // more factor p.
  const Integer excess = power(a, result, pow(prime, exponent)) - 1;
  return excess.is_zero() ? result : result * pow(prime, exponent - valuation(excess, prime));
}

/// The prime of which an odd n > 1 is a power, or zero. It needs no factorization.
Integer prime_base(Integer n) {
  if (n.fits_uint64() && is_prime(n)) return n;
  constexpr std::size_t trial_bits = 8;
  const Integer small = least_small_factor(n, 1 << trial_bits);
  if (!small.is_zero()) return pow(small, valuation(n, small)) == n ? small : 0;
  Effort effort;
  for (Integer root = n; !root.is_zero(); root = perfect_power_root(n, trial_bits, effort)) n = root;
  return is_prime(n) ? n : 0;
}

}  // namespace

Integer order_observed(const Integer& a, const Integer& modulus, Observer<PowerTried> observer) {
  const Integer residue = mod(a, modulus);
  const Integer common = gcd(residue, modulus);
  if (common != 1) {
    fail(ErrorCode::not_invertible, "no power of {} is 1 modulo {}, because gcd({}, {}) = {}",
         {a, modulus, a, modulus, common});
  }
  if (residue <= 1) return 1;
  if (residue == modulus - 1) return 2;
  PowerTaker power(observer);
  Integer result = 1;
  for (const PrimePower& part : factor(modulus))
    result = lcm(result, order_modulo_power(residue, part, power));
  return result;
}

std::optional<Integer> primitive_root_observed(const Integer& modulus, Observer<PowerTried> observer) {
  require_modulus(modulus);
  if (modulus <= 4) return modulus - 1;
  const std::size_t twos = modulus.trailing_zeros();
  const Integer odd = modulus >> twos;
  const Integer prime = twos > 1 ? 0 : prime_base(odd);
  if (prime.is_zero()) return std::nullopt;

  const Integer size = prime - 1;
  const Factorization factors = factor(size);
  PowerTaker power(observer);
  for (Integer root = 2;; root += 1) {
    bool generates = (twos == 0 || root.is_odd()) && !(root % prime).is_zero();
    for (const PrimePower& part : factors)
      generates = generates && power(root, size / part.prime, prime) != 1;
    // What generates modulo p^2 does so modulo every higher power.
    if (generates && (odd == prime || power(root, size, prime * prime) != 1)) return root;
  }
}

}  // namespace primes

Integer order(const Integer& a, const Integer& modulus) {
  return primes::order_observed(a, modulus, {});
}

std::optional<Integer> primitive_root(const Integer& modulus) {
  return primes::primitive_root_observed(modulus, {});
}

}  // namespace seminum
