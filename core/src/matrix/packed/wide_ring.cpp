#include "base/tuning.hpp"
#include "integer/limbs.hpp"
#include "integer/power/binary_power.hpp"
#include "matrix/multiply/product.hpp"
#include "matrix/packed/packed_ring.hpp"
#include "matrix/packed/tiles.hpp"
#include "matrix/packed/wide_entries.hpp"

namespace seminum::matrix {
namespace {

/// The residues of a modulus up to 2^64, in two limbs each.
class WideRing final : public LimbRing {
 public:
  explicit WideRing(const CountingRing& ring) : LimbRing(ring, 2), wide_(modulus().to_uint64()) {}

  void subtract(const PackedBlock& c, const PackedBlock& a) const override { subtract_words(c, a, wide_); }

  void subtract_product(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b) const override {
    if (c.columns == 0 || is_zero(a)) return;
    if (takes_doubles(c.rows, b.rows, c.columns)) {
      const BlockModulus word(wide_.wrapped());
      return subtract_balanced(c, mul_residues(balanced(a, word), balanced(b, word), word), word);
    }
    if (std::min(std::min(c.rows, b.rows), c.columns) < tuning::wide_block_side)
      return subtract_word_products(c, a, b, wide_);
    for_each_tile(c, a, b, most_piece_depth,
                  [&](const auto&... tiles) { subtract_piece_products(tiles..., wide_); });
  }

  [[nodiscard]] PackedMatrix power(const PackedMatrix& a, const Integer& exponent) const override {
    if (!takes_doubles(a.rows, a.rows, a.rows)) return PackedRing::power(a, exponent);
    const BlockModulus word(wide_.wrapped());
    const auto multiply = [&](const Matrix<double>& first, const Matrix<double>& second) {
      return mul_residues(first, second, word);
    };
    const PackedMatrix result(a.rows, a.rows, width);
    subtract_balanced(result, binary_power(balanced(a, word), exponent, multiply), word);
    return negated(result);
  }

  bool invert(Limb* inverse, const Limb* entry) const override {
    const std::optional<std::uint64_t> found = wide_.try_inverse(limbs::load_pair(entry));
    if (found) simd::store(inverse, *found);
    return found.has_value();
  }

  void scale(const PackedBlock& row, const Limb* factor) const override {
    scale_words(row, limbs::load_pair(factor), wide_);
  }

 private:
  /// Whether a product of these sides goes to the kernel for balanced residues.
  [[nodiscard]] bool takes_doubles(std::uint64_t rows, std::size_t depth, std::size_t columns) const {
    return wide_.largest_residue() < WordModulus::largest &&
           rows * depth * columns >= tuning::word_block_products;
  }

  static Matrix<double> balanced(const PackedBlock& a, const BlockModulus& word) {
    Matrix<double> residues(a.rows, a.columns);
    balance_words(residues, a, word);
    return residues;
  }

  WideModulus wide_;
};

}  // namespace

std::unique_ptr<PackedRing> make_wide_ring(const CountingRing& ring) {
  return std::make_unique<WideRing>(ring);
}

}  // namespace seminum::matrix
