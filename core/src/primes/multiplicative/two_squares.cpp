#include "integer/lists.hpp"
#include "primes/ecpp/cornacchia.hpp"
#include "primes/listable.hpp"
#include "primes/residues/sqrt_mod.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/primes/multiplicative.hpp"

namespace seminum {
namespace {

/// a + b i.
using GaussianInteger = TwoSquares;

GaussianInteger gaussian_product(const GaussianInteger& x, const GaussianInteger& y) {
  return {x.a * y.a - x.b * y.b, x.a * y.b + x.b * y.a};
}

/// A Gaussian integer of norm p, for a prime p = 1 (mod 4).
GaussianInteger gaussian_prime_over(const Integer& prime) {
  const std::vector<Integer> traces =
      ecpp::traces_by_cornacchia(prime, -4, primes::sqrt_mod_prime(prime - 4, prime));
  return {traces.at(0) >> 1, traces.at(2) >> 1};
}

/// Each of `numbers` times each Gaussian integer of norm p^e, up to units: p^j times a power of a prime over
/// p, or of its conjugate.
std::vector<GaussianInteger> times_norm(const std::vector<GaussianInteger>& numbers,
                                        const PrimePower& power) {
  const GaussianInteger prime = gaussian_prime_over(power.prime);
  std::vector<GaussianInteger> products;
  GaussianInteger primitive{1, 0};
  for (std::size_t degree = 0; degree <= power.exponent; ++degree) {
    if ((power.exponent - degree) % 2 == 0) {
      GaussianInteger factor =
          gaussian_product(primitive, {pow(power.prime, (power.exponent - degree) / 2), 0});
      for (int sides = degree == 0 ? 1 : 2; sides > 0; --sides) {
        for (const GaussianInteger& number : numbers) products.push_back(gaussian_product(number, factor));
        factor.b.negate();
      }
    }
    primitive = gaussian_product(primitive, prime);
  }
  return products;
}

}  // namespace

std::vector<TwoSquares> sum_of_two_squares(const Integer& n) {
  std::vector<TwoSquares> pairs;
  if (n.is_zero()) pairs.push_back({0, 0});
  if (n <= 0 || n.bits_from(n.trailing_zeros()) % 4 == 3) return pairs;
  const Factorization factors = factor(n);
  const auto splits = [](const PrimePower& power) { return power.prime.to_uint64() % 4 == 1; };
  Integer count = 1;
  Integer scale = 1;
  for (const PrimePower& power : factors) {
    if (splits(power)) {
      count *= power.exponent + 1;
    } else {
      if (power.prime != 2 && power.exponent % 2 != 0) return pairs;
      scale *= pow(power.prime, power.exponent / 2);
    }
  }
  // Each pair is found twice, as a number and its conjugate.
  primes::require_listable("signed pairs", count, n);

  std::vector<GaussianInteger> numbers;
  numbers.push_back({scale, n.trailing_zeros() % 2 != 0 ? scale : 0});
  for (const PrimePower& power : factors) {
    if (splits(power)) numbers = times_norm(numbers, power);
  }
  std::vector<Integer> smaller;
  smaller.reserve(numbers.size());
  for (const auto& [a, b] : numbers) smaller.push_back(abs(compare_magnitudes(a, b) < 0 ? a : b));
  numbers = {};
  sort_ascending(smaller);
  for (const Integer& a : smaller) {
    if (pairs.empty() || pairs.back().a != a) pairs.push_back({a, isqrt(n - a * a)});
  }
  return pairs;
}

}  // namespace seminum
