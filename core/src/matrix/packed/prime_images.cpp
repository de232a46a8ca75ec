#include "matrix/packed/prime_images.hpp"

#include "matrix/images.hpp"
#include "matrix/packed/long_entries.hpp"
#include "matrix/packed/tiles.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::matrix {

PrimeImages::PrimeImages(const Integer& modulus)
    : modulus_(modulus), width_(modulus.limbs().size()), whole_(1, 1, width_) {
  static_assert(limits::long_modulus_bits <= 1024);
  // The product of the primes is over four times any sum of 2^8 products.
  const Primes primes = primes_beyond(2 * log2(modulus_) + 10);
  moduli_ = std::vector<BlockModulus>(primes.begin(), primes.end());
  Integer whole = 1;
  for (const std::uint32_t prime : primes) whole *= prime;
  whole_.set(0, 0, whole % modulus_);
  whole_share_ = share_of(whole % modulus_);
  left_weights_ = Matrix<double>(primes.size(), 2 * width_);
  right_weights_ = Matrix<double>(primes.size(), 2 * width_);
  cofactors_ = Matrix<double>(2 * width_ + join_extra_rows, primes.size());
  for (std::size_t index = 0; index < primes.size(); ++index) tabulate(index, whole / primes[index]);
}

void PrimeImages::subtract_product(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b) const {
  // The images of three tiles take at most 36 MB.
  for_each_tile(c, a, b, moduli_.size() <= 24 ? 256 : 128,
                [this](const auto&... tiles) { this->subtract_tile_product(tiles...); });
}

double PrimeImages::share_of(const Integer& residue) const {
  const std::size_t lowest = modulus_.bit_length() - 64;
  return static_cast<double>(residue.bits_from(lowest)) / static_cast<double>(modulus_.bits_from(lowest));
}

void PrimeImages::tabulate(std::size_t index, const Integer& cofactor) {
  const BlockModulus& prime = moduli_[index];
  const Integer reduced = cofactor % modulus_;
  std::uint32_t weight = 1;
  for (std::size_t place = 0; place < 2 * width_; ++place, weight = prime.word.mul(weight, 1 << 16)) {
    right_weights_(index, place) = prime.balanced(weight);
    cofactors_(place, index) = static_cast<double>(reduced.bits_from(16 * place) & 0xffff);
  }
  cofactors_(2 * width_ + join_wraps, index) = prime.reciprocal;
  cofactors_(2 * width_ + join_quotient, index) = share_of(reduced);
  const std::uint32_t inverse = *prime.word.try_inverse(mod_word(cofactor, prime.word.value()));
  scale(&left_weights_(index, 0), &right_weights_(index, 0), prime.balanced(inverse), 2 * width_, prime);
}

Matrix<double> PrimeImages::room_for_images(const PackedBlock& block) const {
  // The margin keeps the rows out of each other's sets in a cache.
  return {moduli_.size(), block.rows * block.columns + 8};
}

// A sum has at most 64 terms, each below 2^40.
Matrix<double> PrimeImages::images_of(const PackedBlock& block, const Matrix<double>& weights) const {
  Matrix<double> images = room_for_images(block);
  const Matrix<double> halves(2 * width_, block.columns);
  for (std::size_t row = 0; row < block.rows; ++row) {
    write_half_limbs(halves, block.at(row));
    matrix::subtract_product(Block(images).column_range(row * block.columns, block.columns), weights, halves);
  }
  for (std::size_t index = 0; index < moduli_.size(); ++index)
    reduce(Block(images).row_range(index, 1), moduli_[index]);
  return images;
}

// The four products of blocks each negate, so the signs cancel.
void PrimeImages::subtract_tile_product(const PackedBlock& c, const PackedBlock& a,
                                        const PackedBlock& b) const {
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
    subtract_joined(c.at(row), sums, whole_.data, whole_share_, modulus_.limbs());
  }
}

}  // namespace seminum::matrix
