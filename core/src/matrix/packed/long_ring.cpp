#include "matrix/images.hpp"
#include "matrix/packed/long_entries.hpp"
#include "matrix/packed/packed_ring.hpp"
#include "matrix/packed/tiles.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::matrix {
namespace {

/// The residues of a modulus of up to 1,024 bits. A product is taken modulo word primes, and the ways there
/// and back are products of blocks too.
class LongRing final : public LimbRing {
 public:
  explicit LongRing(const CountingRing& ring)
      : LimbRing(ring, ring.characteristic().limbs().size()), whole_(1, 1, width) {
    static_assert(limits::long_modulus_bits <= 1024);
    // The product of the primes is over four times any sum of 2^8 products.
    const Primes primes = primes_beyond(2 * log2(modulus()) + 10);
    moduli_ = std::vector<BlockModulus>(primes.begin(), primes.end());
    Integer whole = 1;
    for (const std::uint32_t prime : primes) whole *= prime;
    whole_.set(0, 0, whole % modulus());
    whole_share_ = share_of(whole % modulus());
    left_weights_ = Matrix<double>(primes.size(), 2 * width);
    right_weights_ = Matrix<double>(primes.size(), 2 * width);
    cofactors_ = Matrix<double>(2 * width + join_extra_rows, primes.size());
    for (std::size_t index = 0; index < primes.size(); ++index) tabulate(index, whole / primes[index]);
  }

  void subtract(const PackedBlock& c, const PackedBlock& a) const override {
    for (std::size_t row = 0; row < c.rows; ++row) {
      for (std::size_t column = 0; column < c.columns; ++column)
        subtract_long_entry(c.at(row, column), a.at(row, column), modulus().limbs());
    }
  }

  void subtract_product(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b) const override {
    // The images of three tiles take at most 36 MB.
    for_each_tile(c, a, b, moduli_.size() <= 24 ? 256 : 128,
                  [this](const auto&... tiles) { this->subtract_tile_product(tiles...); });
  }

  bool invert(Limb* inverse, const Limb* entry) const override {
    const std::optional<Integer> found = try_mod_inverse(Integer::from_limbs({entry, width}), modulus());
    if (found) PackedBlock{inverse, 1, 1, width, width}.set(0, 0, *found);
    return found.has_value();
  }

  void scale(const PackedBlock& row, const Limb* factor) const override {
    const Integer multiplier = Integer::from_limbs({factor, width});
    if (row.columns == 1) return row.set(0, 0, row.get(0, 0) * multiplier % modulus());
    // f x is x - (1 - f) x.
    const PackedMatrix complement(1, 1, width);
    complement.set(0, 0, mod(1 - multiplier, modulus()));
    subtract_product(row, complement, row);
  }

 private:
  [[nodiscard]] double share_of(const Integer& residue) const {
    const std::size_t lowest = modulus().bit_length() - 64;
    return static_cast<double>(residue.bits_from(lowest)) / static_cast<double>(modulus().bits_from(lowest));
  }

  void tabulate(std::size_t index, const Integer& cofactor) {
    const BlockModulus& prime = moduli_[index];
    const Integer reduced = cofactor % modulus();
    std::uint32_t weight = 1;
    for (std::size_t place = 0; place < 2 * width; ++place, weight = prime.word.mul(weight, 1 << 16)) {
      right_weights_(index, place) = prime.balanced(weight);
      cofactors_(place, index) = static_cast<double>(reduced.bits_from(16 * place) & 0xffff);
    }
    cofactors_(2 * width + join_wraps, index) = prime.reciprocal;
    cofactors_(2 * width + join_quotient, index) = share_of(reduced);
    const std::uint32_t inverse = *prime.word.try_inverse(mod_word(cofactor, prime.word.value()));
    matrix::scale(&left_weights_(index, 0), &right_weights_(index, 0), prime.balanced(inverse), 2 * width,
                  prime);
  }

  /// Room for an image of the block modulo each prime, one to a row.
  [[nodiscard]] Matrix<double> room_for_images(const PackedBlock& block) const {
    // The margin keeps the rows out of each other's sets in a cache.
    return {moduli_.size(), block.rows * block.columns + 8};
  }

  /// Negated. A sum has at most 64 terms, each below 2^40.
  [[nodiscard]] Matrix<double> images_of(const PackedBlock& block, const Matrix<double>& weights) const {
    Matrix<double> images = room_for_images(block);
    const Matrix<double> halves(2 * width, block.columns);
    for (std::size_t row = 0; row < block.rows; ++row) {
      write_half_limbs(halves, block.at(row));
      matrix::subtract_product(Block(images).column_range(row * block.columns, block.columns), weights,
                               halves);
    }
    for (std::size_t index = 0; index < moduli_.size(); ++index)
      matrix::reduce(Block(images).row_range(index, 1), moduli_[index]);
    return images;
  }

  /// c may be b, which is read first. The four products of blocks each negate, so the signs cancel.
  void subtract_tile_product(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b) const {
    const Matrix<double> left = images_of(a, left_weights_);
    const Matrix<double> right = images_of(b, right_weights_);
    const Matrix<double> products = room_for_images(c);
    for (std::size_t index = 0; index < moduli_.size(); ++index) {
      const auto image = [index](const Matrix<double>& images, const PackedBlock& block) {
        return Block(&images(index, 0), block.rows, block.columns, block.columns);
      };
      matrix::subtract_product(image(products, c), image(left, a), image(right, b), moduli_[index]);
    }
    for (std::size_t row = 0; row < c.rows; ++row) {
      const Matrix<double> sums(cofactors_.rows(), c.columns);
      matrix::subtract_product(sums, cofactors_, Block(products).column_range(row * c.columns, c.columns));
      subtract_joined(c.at(row), sums, whole_.data, whole_share_, modulus().limbs());
    }
  }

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

}  // namespace

std::unique_ptr<PackedRing> make_long_ring(const CountingRing& ring) {
  return std::make_unique<LongRing>(ring);
}

}  // namespace seminum::matrix
