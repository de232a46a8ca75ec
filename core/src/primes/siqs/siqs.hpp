#pragma once

#include "primes/siqs/relations.hpp"
#include "primes/siqs/sieve_roots.hpp"

namespace seminum::primes {

/// Whether n is of a size for the sieve.
bool is_sievable(const Integer& n, FactorEffort depth = FactorEffort::normal);

/// The self-initialising quadratic sieve (SIQS). A family is the polynomials that share one A. Each family
/// follows from n and its number alone, so families can be sieved in any order and on any worker.
class QuadraticSieve {
 public:
  explicit QuadraticSieve(const FactorBase& base);
  QuadraticSieve(const QuadraticSieve&) = delete;
  QuadraticSieve& operator=(const QuadraticSieve&) = delete;
  ~QuadraticSieve();

  /// Appends the relations that it finds.
  void sieve_family(std::size_t family, WordList& relations, Effort& effort);
  /// About what one family costs, in the units of product_work.
  [[nodiscard]] double family_work() const;

 private:
  static constexpr std::size_t most_a_primes = 16;

  void choose_a(std::size_t family);
  void sieve_polynomial(WordList& relations);
  void try_relation(std::uint32_t position, WordList& relations) const;

  const FactorBase& base_;
  /// The base-2 logarithm of the A that keeps the values smallest.
  double ideal_a_bits_;
  std::size_t a_primes_;
  std::uint32_t a_indices_[most_a_primes] = {};
  Integer a_;
  Integer b_;
  Integer c_;
  SieveRoots roots_;
};

/// A proper divisor of a sievable odd composite that is not a perfect power.
Integer split_by_siqs(const Integer& n, Effort& effort);

}  // namespace seminum::primes
