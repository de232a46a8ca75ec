#include "matrix/images.hpp"

#include <algorithm>

namespace seminum::matrix {
namespace {

/// Each row is -1, -2^24, -2^48, ... modulo its prime: negated, because the kernel subtracts.
Matrix<double> negated_piece_weights(std::span<const BlockModulus> moduli, std::size_t pieces) {
  Matrix<double> weights(moduli.size(), pieces);
  double* row = weights.entries().data();
  for (const BlockModulus& modulus : moduli) {
    row[0] = -1;
    double power = modulus.balanced(modulus.word.reduce(1 << Images::piece_bits));
    for (std::size_t known = 1; known < pieces; known *= 2) {
      scale(row + known, row, power, std::min(known, pieces - known), modulus);
      scale(&power, &power, power, 1, modulus);
    }
    row += pieces;
  }
  return weights;
}

}  // namespace

std::size_t most_bits(const Matrix<Integer>& a, std::span<const std::size_t> columns) {
  std::size_t bits = 0;
  for (const std::size_t column : columns)
    bits = std::max(bits, most_bits(&a(0, column), a.rows(), a.columns()));
  return bits;
}

Images::Images(const Matrix<Integer>& a, std::span<const std::uint32_t> primes)
    : a_(a), primes_(primes), pieces_(most_bits(a.entries()) / piece_bits + 1) {}

Images::~Images() = default;

Block Images::next() {
  if (taken_ == batch_.rows()) fill_batch();
  return {batch_.row(taken_++).data(), a_.rows(), a_.columns(), a_.columns()};
}

Matrix<double> Images::next_as_matrix() {
  Matrix<double> image(a_.rows(), a_.columns());
  std::copy_n(next().data, image.entries().size(), image.entries().data());
  return image;
}

void Images::fill_batch() {
  constexpr std::size_t most_primes = 256;
  constexpr std::size_t most_doubles = 1 << 21;
  constexpr std::size_t strip_width = 256;
  // A piece is below 2^24 and a weight at most 2^23 + 2.
  constexpr std::size_t depth = 63;
  const std::span<const Integer> entries = a_.entries();
  const std::size_t count =
      std::min(primes_.size(), std::min(most_primes, most_doubles / (entries.size() + pieces_) + 1));
  const std::vector<BlockModulus> moduli(primes_.begin(), primes_.begin() + count);
  primes_ = primes_.subspan(count);
  const Matrix<double> weights = negated_piece_weights(moduli, pieces_);
  batch_ = Matrix<double>(count, entries.size());
  taken_ = 0;
  for (std::size_t first = 0; first < entries.size(); first += strip_width) {
    const std::span<const Integer> strip =
        entries.subspan(first, std::min(strip_width, entries.size() - first));
    const Matrix<double> pieces(most_bits(strip) / piece_bits + 1, strip.size());
    write_pieces(pieces, strip.data());
    const Block sums = Block(batch_).column_range(first, strip.size());
    for (std::size_t piece = 0; piece < pieces.rows(); piece += depth) {
      const std::size_t taken = std::min(depth, pieces.rows() - piece);
      subtract_product(sums, Block(weights).column_range(piece, taken),
                       Block(pieces).row_range(piece, taken));
      for (std::size_t index = 0; index < count; ++index) reduce(sums.row_range(index, 1), moduli[index]);
    }
  }
}

}  // namespace seminum::matrix
