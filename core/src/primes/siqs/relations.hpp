#pragma once

#include "primes/effort.hpp"
#include "primes/siqs/factor_base.hpp"
#include "primes/word_list.hpp"

namespace seminum::primes {

/// A view of one congruence y^2 = large prime times primes of the base, modulo n. It is stored as plain
/// words, so that lists of them can be joined and sent between workers: the length of the record, the large
/// prime or 1, the length of y, its limbs, and the index of each factor. The size of the base is the index of
/// -1.
class Relation {
 public:
  static constexpr std::size_t header_words = 3;

  explicit Relation(const std::uint32_t* words) : words_(words) {}

  [[nodiscard]] std::size_t length() const { return words_[0]; }
  [[nodiscard]] std::uint32_t large_prime() const { return words_[1]; }
  [[nodiscard]] std::span<const Limb> y() const { return {words_ + header_words, words_[2]}; }
  [[nodiscard]] std::span<const std::uint32_t> indices() const {
    return {words_ + header_words + words_[2], words_ + words_[0]};
  }

 private:
  const std::uint32_t* words_;
};

/// Collects relations, pairs the partial ones that share a large prime, and combines them into a congruence
/// of squares.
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
  /// The value first stored under a key that is not zero.
  std::uint32_t first_with(std::uint64_t key, std::uint32_t value);
  [[nodiscard]] Integer congruence_of_squares(const FactorBase& base, const std::uint64_t* chosen,
                                              std::uint64_t mask) const;

  const Integer& n_;
  std::size_t wanted_;
  WordList words_;
  std::uint32_t words_seen_ = 0;
  /// Two offsets in the words for each product with no large prime to an odd power; equal for a full
  /// relation.
  WordList products_;
  std::size_t full_count_ = 0;
  /// A hash table with open addressing: a key, then its value.
  Buffer<std::uint64_t> table_;
  std::size_t key_count_ = 0;
};

}  // namespace seminum::primes
