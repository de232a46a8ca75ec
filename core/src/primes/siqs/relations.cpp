#include "primes/siqs/relations.hpp"

#include <cmath>
#include <utility>

#include "base/random.hpp"
#include "primes/siqs/bit_matrix.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::primes {

RelationSet::RelationSet(const Integer& n)
    : n_(n), wanted_(factor_base_size(n) + 8), table_(zeros<std::uint64_t>(1024)) {}

RelationSet::~RelationSet() = default;

std::uint32_t RelationSet::first_with(std::uint64_t key, std::uint32_t value) {
  if (4 * key_count_ > table_.size()) {
    const Buffer<std::uint64_t> entries = std::exchange(table_, zeros<std::uint64_t>(4 * table_.size()));
    key_count_ = 0;
    for (std::size_t slot = 0; slot < entries.size(); slot += 2) {
      if (entries[slot] != 0) first_with(entries[slot], static_cast<std::uint32_t>(entries[slot + 1]));
    }
  }
  for (std::size_t slot = Random(key).next() * 2;; slot += 2) {
    std::uint64_t* entry = &table_[slot & (table_.size() - 1)];
    if (entry[0] == 0) {
      entry[0] = key;
      entry[1] = value;
      ++key_count_;
    }
    if (entry[0] == key) return static_cast<std::uint32_t>(entry[1]);
  }
}

double RelationSet::update() {
  for (std::uint32_t& offset = words_seen_; offset < words_.size(); offset += words_.data()[offset]) {
    const Relation relation(words_.data() + offset);
    // Two polynomials can find the same y, which would only give a useless square.
    std::uint64_t fingerprint = 0;
    for (const Limb limb : relation.y()) fingerprint = Random(fingerprint ^ limb).next();
    if (first_with(fingerprint | std::uint64_t{1} << 63, offset) != offset) continue;
    const bool is_full = relation.large_prime() == 1;
    const std::uint32_t partner = is_full ? offset : first_with(relation.large_prime(), offset);
    if (!is_full && partner == offset) continue;
    const std::uint32_t product[] = {offset, partner};
    products_.append(product);
    if (is_full) ++full_count_;
  }
  // Full relations grow with the time spent, and pairs with about its square.
  const double full = static_cast<double>(full_count_) / static_cast<double>(wanted_);
  const double pairs = static_cast<double>(products_.size()) / static_cast<double>(2 * wanted_) - full;
  return (full + std::sqrt(full * full + 4 * pairs)) / 2;
}

Integer RelationSet::congruence_of_squares(const FactorBase& base, const std::uint64_t* chosen,
                                           std::uint64_t mask) const {
  Integer x = 1;
  Integer y = 1;
  const auto multiply = [&](Integer& product, const Integer& factor) {
    product *= factor;
    if (product.limbs().size() > 2 * n_.limbs().size()) product %= n_;
  };
  const Buffer<std::uint8_t> is_odd = zeros<std::uint8_t>(base.size + 1);
  const std::uint32_t* offsets = products_.data();
  for (std::size_t member = 0; member < products_.size(); ++member) {
    const bool is_second = member % 2 != 0;
    if ((chosen[member / 2] & mask) == 0 || (is_second && offsets[member] == offsets[member - 1])) continue;
    const Relation relation(words_.data() + offsets[member]);
    multiply(y, Integer::from_limbs(relation.y()));
    if (is_second) multiply(x, relation.large_prime());
    for (const std::uint32_t index : relation.indices()) {
      is_odd[index] ^= 1;
      if (is_odd[index] == 0 && index < base.size) multiply(x, base.primes[index]);
    }
  }
  return gcd(x - y, n_);
}

Integer RelationSet::find_divisor(const FactorBase& base, Effort& effort) {
  // The vector of each product lists its primes.
  const std::size_t count = products_.size() / 2;
  const Buffer<std::uint64_t> chosen = find_dependencies(
      count, base.size + 1, effort, [&](std::size_t product, Observer<std::uint32_t> visit) {
        const std::uint32_t* offsets = products_.data() + 2 * product;
        for (std::size_t member = offsets[0] == offsets[1] ? 1 : 0; member < 2; ++member) {
          for (const std::uint32_t index : Relation(words_.data() + offsets[member]).indices())
            visit(index == base.size ? 0 : index + 1);
        }
      });
  std::uint64_t dependencies = 0;
  for (std::size_t product = 0; product < count; ++product) dependencies |= chosen[product];
  for (; dependencies != 0; dependencies &= dependencies - 1) {
    Integer divisor = congruence_of_squares(base, chosen.data(), dependencies & (0 - dependencies));
    if (divisor != 1 && divisor != n_) return divisor;
    effort.check_timeout();
  }
  wanted_ = count + count / 64 + 8;
  return 0;
}

}  // namespace seminum::primes
