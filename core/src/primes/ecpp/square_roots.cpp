#include "primes/ecpp/square_roots.hpp"

#include <algorithm>

#include "primes/primality/probable_prime.hpp"
#include "primes/residues/sqrt_mod.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::ecpp {

Integer& SquareRoots::entry(std::int32_t factor) {
  const auto key = static_cast<std::uint32_t>(factor);
  std::size_t index = 0;
  while (index < factors_.size() && factors_[index] != key) ++index;
  if (index == factors_.size()) {
    factors_.push_back(key);
    roots_.emplace_back(genus_character(factor, prime_) == 1 ? -1 : 0);
  }
  return roots_[index];
}

bool SquareRoots::has_roots(const Discriminant& discriminant) {
  const std::span<const std::int32_t> factors = discriminant.factors();
  return std::none_of(factors.begin(), factors.end(),
                      [&](std::int32_t factor) { return entry(factor).is_zero(); });
}

Integer SquareRoots::of_factors(const Discriminant& discriminant, std::uint32_t subset) {
  Integer product = 1;
  for (const std::int32_t factor : discriminant.factors()) {
    if (subset % 2 != 0) {
      Integer& root = entry(factor);
      if (root.is_negative()) root = of(factor);
      product = product * root % prime_;
    }
    subset /= 2;
  }
  return product;
}

Integer SquareRoots::of(const Integer& square) {
  watch_->spend(primes::power_work(prime_));
  return primes::sqrt_mod_prime(mod(square, prime_), prime_, {}, &generator_);
}

}  // namespace seminum::ecpp
