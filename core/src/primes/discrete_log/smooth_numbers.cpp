#include "base/odd_primes.hpp"
#include "base/word.hpp"
#include "primes/discrete_log/relations.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum::logarithms {

FactorBase::FactorBase(std::uint32_t bound) {
  const auto add = [&](std::uint32_t prime) {
    primes_.push_back({prime, inverse_of_odd<std::uint64_t>(prime), ~std::uint64_t{0} / prime});
  };
  add(2);
  for_each_odd_prime(bound, add);
}

bool FactorBase::factor(Integer value, Relation& terms) const {
  terms.clear();
  std::uint32_t index = 0;
  for (; index < size() && (index == 0 || !value.fits_uint64()); ++index) {
    const auto exponent = static_cast<std::int32_t>(remove_factor(value, primes_[index].value));
    if (exponent > 0) terms.push_back({index, exponent});
  }
  if (!value.fits_uint64()) return false;
  std::uint64_t word = value.to_uint64();
  for (const SmallPrime& prime : std::span(primes_).subspan(index)) {
    if (word * prime.inverse > prime.largest_quotient) continue;
    std::int32_t exponent = 0;
    for (; word * prime.inverse <= prime.largest_quotient; ++exponent) word *= prime.inverse;
    terms.push_back({static_cast<std::uint32_t>(&prime - primes_.data()), exponent});
    if (word == 1) break;
  }
  return word == 1;
}

}  // namespace seminum::logarithms
