#include "primes/ecpp/discriminants.hpp"

#include <cstdlib>

#include "base/tuning.hpp"
#include "integer/lists.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/primes/residues.hpp"

namespace seminum::ecpp {
namespace {

/// At half of each |D| up to `bound`, the number of reduced forms: for a fundamental D, its class number.
std::vector<std::uint32_t> count_reduced_forms(std::uint32_t bound, Watch& watch) {
  std::vector<std::uint32_t> counts(bound / 2 + 1);
  for (std::uint32_t a = 1; 3 * a * a <= bound; ++a) {
    for (std::uint32_t b = 0; b <= a; ++b) {
      // (a, -b, c) is reduced too, unless b = 0, b = a or c = a.
      const std::uint32_t signs = b == 0 || b == a ? 1 : 2;
      std::uint32_t forms = 1;
      for (std::uint32_t size = 4 * a * a - b * b; size <= bound; size += 4 * a, forms = signs)
        counts[size / 2] += forms;
    }
    watch.spend(bound);
  }
  return counts;
}

/// Has no factors unless -size is fundamental.
Discriminant factor_discriminant(std::int32_t size) {
  Discriminant result{-size};
  std::int32_t rest = -size;
  const auto take = [&](std::int32_t factor) {
    result.factor_storage[result.factor_count++] = factor;
    rest /= factor;
  };
  if (size % 16 == 4) take(-4);
  if (size % 16 == 8) take(size % 32 == 8 ? -8 : 8);
  if ((rest & 3) != 1) return {};
  for (std::int32_t prime = 3; rest != 1; prime += 2) {
    if (prime * prime > std::abs(rest)) prime = std::abs(rest);
    if (rest % prime != 0) continue;
    take(prime % 4 == 1 ? prime : -prime);
    if (rest % prime == 0) return {};
  }
  return result;
}

bool is_in_tier(const Discriminant& discriminant, std::size_t tier) {
  return -discriminant.value <= tuning::first_discriminants << (2 * tier) &&
         discriminant.degree <= 2U << tier;
}

}  // namespace

void Discriminants::add_tier(Watch& watch) {
  const std::int32_t bound = tuning::first_discriminants << (2 * tiers_);
  const std::vector<std::uint32_t> class_numbers = count_reduced_forms(bound, watch);
  const auto with_degree = [&](std::int32_t size) {
    Discriminant found = factor_discriminant(size);
    if (found.factor_count != 0) found.degree = class_numbers[size / 2] >> (found.factor_count - 1);
    return found;
  };
  // Low degrees first, and then small factors, whose square roots serve the most discriminants.
  std::vector<Integer> keys;
  for (std::int32_t size = 3; size <= bound; size += size % 4 == 3 ? 1 : 3) {
    // The odd part of the class number divides the degree, which rules out most with no factoring.
    const std::uint32_t classes = class_numbers[size / 2];
    if (classes / (classes & (0 - classes)) > 2U << tiers_) continue;
    const Discriminant found = with_degree(size);
    watch.spend(1000);
    if (found.degree == 0 || !is_in_tier(found, tiers_) || (tiers_ > 0 && is_in_tier(found, tiers_ - 1)))
      continue;
    const std::int64_t largest = std::abs(found.factors().back());
    keys.emplace_back(std::int64_t{found.degree} << 48 | largest << 24 | size);
  }
  sort_ascending(keys);
  for (const Integer& key : keys)
    list_.push_back(with_degree(static_cast<std::int32_t>(key.to_uint64() & 0xffffff)));
  tier_ends_[tiers_++] = list_.size();
}

const Discriminant* Discriminants::at(std::size_t index, std::size_t tiers, Watch& watch) {
  while (index >= list_.size() && tiers_ < tiers) add_tier(watch);
  return tiers_ < tiers || index < tier_ends_[tiers - 1] ? &list_[index] : nullptr;
}

int genus_character(std::int32_t d, const Integer& n) {
  if (d % 2 == 0) return n.is_odd() ? jacobi(d, low_bits(n, 3)) : 0;
  return jacobi(mod_word(n, std::abs(d)), std::abs(d));
}

}  // namespace seminum::ecpp
