#pragma once

#include <vector>

#include "primes/discrete_log/search.hpp"

namespace seminum::logarithms {

/// A multiple of an unknown logarithm. The first unknowns are those of the factor base, in order.
struct Term {
  std::uint32_t unknown;
  std::int32_t coefficient;
};

/// Terms by ascending unknown, whose sum is 0 modulo p - 1.
using Relation = std::vector<Term>;

/// A prime of the factor base, with what tests a word for it by one product (Granlund and Montgomery).
struct SmallPrime {
  std::uint32_t value;
  std::uint64_t inverse;
  std::uint64_t largest_quotient;
};

/// The primes up to a bound below 2^16.
class FactorBase {
 public:
  explicit FactorBase(std::uint32_t bound);

  [[nodiscard]] const std::vector<SmallPrime>& primes() const { return primes_; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(primes_.size()); }
  /// Whether the positive value is a product of these primes. If so, `terms` becomes its factorization.
  bool factor(Integer value, Relation& terms) const;

 private:
  std::vector<SmallPrime> primes_;
};

/// The linear sieve of Coppersmith, Odlyzko and Schroeppel. With H just above sqrt(p), the product
/// (H + c)(H + d) - p is only about (c + d) H, and so is often smooth. The logarithm of H + c is unknown
/// number base.size() + c. Adds the relations with d <= c for some more values of c, from `first`, and gives
/// the next.
std::uint32_t sieve_linear(const Integer& prime, const FactorBase& base, std::uint32_t first,
                           std::vector<Relation>& relations, Search& search);

/// The logarithms modulo `modulus` < 2^112 that follow from the relations, given that of unknown `generator`
/// is 1. The others are -1.
std::vector<Integer> solve_relations(const std::vector<Relation>& relations, std::uint32_t unknowns,
                                     std::uint32_t generator, const Integer& modulus, Search& search);

}  // namespace seminum::logarithms
