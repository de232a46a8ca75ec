#pragma once

#include <vector>

#include "integer/crt/product_tree.hpp"
#include "seminum/base/word_modulus.hpp"

namespace seminum {

/// A residue number system: takes many integers to and from their residues modulo the same distinct primes
/// below 2^32 (one or more). Groups of primes are served from tables, and a subproduct tree joins the groups.
///
/// The residue for prime i is at `residues[i * stride]`, so entry j of images laid out one after another is
/// at `images + j` with the length of an image as stride.
class WordBasis {
 public:
  explicit WordBasis(std::span<const std::uint32_t> primes);
  WordBasis(const WordBasis&) = delete;
  WordBasis& operator=(const WordBasis&) = delete;
  ~WordBasis();

  [[nodiscard]] std::size_t size() const { return moduli_.size(); }
  [[nodiscard]] const WordModulus& modulus(std::size_t index) const { return moduli_[index]; }
  /// M, the product of the primes.
  [[nodiscard]] const Integer& product() const { return tree_.product(); }

  /// n may be of any size and sign.
  void reduce(const Integer& n, std::uint32_t* residues, std::size_t stride = 1) const;
  /// The integer in [0, M) with these residues.
  [[nodiscard]] Integer reconstruct(const std::uint32_t* residues, std::size_t stride = 1) const;
  /// The one in (-M/2, M/2].
  [[nodiscard]] Integer reconstruct_signed(const std::uint32_t* residues, std::size_t stride = 1) const;

 private:
  static constexpr std::size_t group_size = 64;
  /// Limbs reduced in one pass.
  static constexpr std::size_t block_size = 128;

  static std::vector<Integer> group_products(std::span<const std::uint32_t> primes);
  [[nodiscard]] std::size_t group_end(std::size_t first) const;
  /// Both are given the index of a group's first prime, and `residues` for the whole basis.
  void reduce_in_group(std::size_t first, const Integer& n, std::uint32_t* residues,
                       std::size_t stride) const;
  [[nodiscard]] Integer sum_in_group(std::size_t first, const std::uint32_t* residues,
                                     std::size_t stride) const;
  /// Fills the rows of `powers_` and `cofactors_` for one prime, whose group has this product.
  void tabulate(std::size_t index, const Integer& group_product);

  std::vector<WordModulus> moduli_;
  ProductTree tree_;
  Integer half_product_;
  /// For each prime p: 2^(32 j) mod p for j up to block_size inclusive; the product of the rest of its group,
  /// in group_size limbs; and the inverse of M / p modulo p.
  std::vector<std::uint32_t> powers_;
  std::vector<std::uint32_t> cofactors_;
  std::vector<std::uint32_t> inverses_;
};

}  // namespace seminum
