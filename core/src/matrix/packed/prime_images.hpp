#pragma once

#include "matrix/block.hpp"
#include "matrix/packed/packed_matrix.hpp"

namespace seminum::matrix {

/// Products of packed residues of 65 to 1,024 bits, taken modulo word primes. The ways there and back are
/// products of blocks too.
class PrimeImages {
 public:
  /// The modulus must outlive this.
  explicit PrimeImages(const Integer& modulus);

  /// c -= a b. A single row c may be b, which is read first.
  void subtract_product(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b) const;

 private:
  [[nodiscard]] double share_of(const Integer& residue) const;
  void tabulate(std::size_t index, const Integer& cofactor);
  /// Room for an image of the block modulo each prime, one to a row.
  [[nodiscard]] Matrix<double> room_for_images(const PackedBlock& block) const;
  /// Negated.
  [[nodiscard]] Matrix<double> images_of(const PackedBlock& block, const Matrix<double>& weights) const;
  void subtract_tile_product(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b) const;

  const Integer& modulus_;
  std::size_t width_;
  std::vector<BlockModulus> moduli_;
  /// The product M of the primes modulo m, and that over m.
  PackedMatrix whole_;
  double whole_share_;
  /// A row for each prime p: the powers of 2^16 modulo p, which on the left are divided by M / p.
  Matrix<double> left_weights_;
  Matrix<double> right_weights_;
  /// A column for each prime: what `subtract_joined` takes for a y_p of 1.
  Matrix<double> cofactors_;
};

}  // namespace seminum::matrix
