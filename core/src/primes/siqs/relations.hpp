#pragma once

#include "primes/effort.hpp"
#include "primes/siqs/factor_base.hpp"
#include "primes/siqs/relation.hpp"
#include "primes/siqs/word_table.hpp"
#include "primes/word_list.hpp"

namespace seminum::primes {

/// Collects relations, and combines them into a congruence of squares. Each relation is an edge between its
/// two large primes, and around a cycle of that graph every large prime occurs twice.
class RelationSet {
 public:
  explicit RelationSet(const Integer& n);
  RelationSet(const RelationSet&) = delete;
  RelationSet& operator=(const RelationSet&) = delete;
  ~RelationSet();

  /// Append whole relations to this, then call `update`.
  WordList& words() { return words_; }
  /// Takes in what was appended, and estimates how much of the sieving is done: 1 or more when it is enough.
  double update();
  /// A proper divisor of n; or zero, after which more relations are asked for.
  Integer find_divisor(const FactorBase& base, Effort& effort);

 private:
  /// Cycles of this length and longer are counted together.
  static constexpr std::size_t long_cycle = 5;

  [[nodiscard]] Relation at(std::uint32_t offset) const { return Relation(words_.data() + offset); }
  /// Follows the forest up from a prime, lists each edge with its lower end, and gives the root.
  std::uint32_t climb(std::uint32_t prime, WordList& path);
  void add_edge(std::uint32_t offset);
  /// Appends the vector of each cycle: the primes that it has to an odd power.
  void list_vectors(WordList& vectors, std::size_t dimension) const;
  [[nodiscard]] Integer congruence_of_squares(const FactorBase& base, const std::uint64_t* chosen,
                                              std::uint64_t mask) const;

  const Integer& n_;
  std::size_t wanted_;
  WordList words_;
  std::uint32_t words_seen_ = 0;
  /// A spanning forest, in which 1 stays a root: for each large prime, one more than the offset of the edge
  /// to its parent. The fingerprints of the cycles are keys too.
  WordTable forest_;
  WordList paths_[2];
  /// Each cycle is a run of pairs: the offset of an edge, and one of its large primes, so that each prime is
  /// named once. A pair of zeros ends it.
  WordList cycles_;
  std::size_t cycle_count_ = 0;
  double counts_by_length_[long_cycle] = {};
};

}  // namespace seminum::primes
